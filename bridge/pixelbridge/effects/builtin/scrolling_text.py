import numpy as np

from pixelbridge.effects import PALETTE, SPEED, Frame, Pixels, Text, effect
from pixelbridge.effects.font import SHORT_ROWS, TALL_ROWS, typeset


@effect("Scrolling Text", "Matrix", controls=(SPEED, Text(), PALETTE), matrix=True)
def scrolling_text(frame: Frame) -> Pixels:
    """Your text, scrolling by. On a line, each letter is a dash."""
    width, height = frame.canvas.width, frame.canvas.height
    rows = TALL_ROWS if height >= TALL_ROWS - 1 else SHORT_ROWS
    ink, letters = typeset(frame.text.strip() or "Hello", rows)
    scale = max(min(height, width) // TALL_ROWS, 1)
    if height < SHORT_ROWS:
        ink = ink.any(axis=0, keepdims=True).repeat(height, axis=0)
        scale = max(width // 100, 1)
    lap_px = len(letters) * scale + width
    column = (np.arange(-width, 0) + int(frame.phase * 12 * scale + 1) % lap_px) // scale
    colors = frame.palette.pick(letters.take(column, mode="clip"))
    shown = ink.take(column, axis=1, mode="clip") & (column >= 0) & (column < len(letters))
    band = (shown[..., None] * colors).repeat(min(scale, height), axis=0)[:height]
    pixels = np.zeros((height, width, 3), np.float32)
    top = (height - len(band)) // 2
    pixels[top : top + len(band)] = band
    return pixels.reshape(-1, 3)
