"""What is known about each LED chip, and what follows from it: timing and colour."""
