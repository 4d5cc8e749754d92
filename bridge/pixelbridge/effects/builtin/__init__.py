"""The built-in effects, one to a file. The catalog finds every file here."""
