"""What outlasts a restart, in the state folder."""
