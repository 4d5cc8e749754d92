"""Names and sentences for Assist."""
