"""What every other package may use: errors, limits, and the reading of text files."""
