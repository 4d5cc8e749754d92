"""From looks to the levels on the wire, in linear light."""
