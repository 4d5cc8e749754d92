"""The soak: the real bridge and broker, random commands, random faults, and a model."""
