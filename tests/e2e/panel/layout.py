"""What the tests of the Layout page share."""

import numpy as np


def choose_file(panel, button, path):
    with panel.page.expect_file_chooser() as choosing:
        panel.button(button).click()
    choosing.value.set_files(path)


def places_of(bridge, light):
    return np.array(bridge.request("map/get", light=light)["places"])
