"""The Configure dialog, and the text of forms and repairs."""
