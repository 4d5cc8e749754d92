"""A finger on the screen. Playwright itself can only tap."""


def swipe(page, start, end, steps=3):
    (x, y), (end_x, end_y) = start, end
    session = page.context.new_cdp_session(page)
    for step in range(steps + 1):
        point = {"x": x + (end_x - x) * step / steps, "y": y + (end_y - y) * step / steps}
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    session.detach()
