"""Fields that report only when they are left, or on Enter."""


def enter(field, text):
    field.fill(text)
    field.press("Enter")
