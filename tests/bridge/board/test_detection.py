import pytest

from pixelbridge.board import detect
from tests.bridge.board.trees import pi_tree, write


@pytest.mark.parametrize(
    ("model", "generation", "mhz"),
    [
        ("Model B Plus Rev 1.2", 1, 250),
        ("Compute Module Rev 1.0", 1, 250),
        ("Zero W Rev 1.1", 0, 400),
        ("Zero 2 W Rev 1.0", 3, 400),
        ("2 Model B Rev 1.1", 2, 250),
        ("3 Model A Plus Rev 1.0", 3, 400),
        ("Compute Module 4 Rev 1.0", 4, 500),
        ("400 Rev 1.0", 4, 500),
        ("5 Model B Rev 1.0", 5, 200),
        ("500 Rev 1.0", 5, 200),
    ],
)
def test_the_model_gives_the_generation_and_clock(tmp_path, model, generation, mhz):
    write(tmp_path, "proc/device-tree/model", f"Raspberry Pi {model}\0")
    board = detect(tmp_path)
    assert board.model == f"Raspberry Pi {model}"
    assert (board.generation, board.spi_source_hz) == (generation, mhz * 1_000_000)


def test_another_machine_is_no_pi(tmp_path):
    write(tmp_path, "proc/device-tree/model", "Orange Pi 5\0")
    board = detect(tmp_path)
    assert (board.model, board.generation, board.spi_source_hz) == (None, None, 500_000_000)


def test_a_container_without_the_device_tree_still_knows_its_pi(tmp_path):
    root = pi_tree(tmp_path, "4")
    (root / "proc/device-tree/model").unlink()
    assert detect(root).generation == 4


@pytest.mark.parametrize(
    ("model", "config_txt", "mhz"),
    [
        ("4", "core_freq=300", 300),
        ("4", "core_freq=200\r\ncore_freq=300 # last wins\r\n", 300),
        ("4", "#core_freq=300", 500),
        ("4", "core_freq=0x12c", 300),
        ("4", "core_freq=fast", 500),
        ("4", "gpu_freq=600", 600),
        ("4", "hdmi_enable_4kp60=1", 550),
        ("4", "[pi3]\ncore_freq=300", 500),
        ("4", "[pi3]\n[pi4]\ncore_freq=300", 300),
        ("4", "[cm4]\ncore_freq=300", 500),
        ("4", "[none]\n[pi4]\ncore_freq=300", 500),
        ("4", "[none]\n[all]\ncore_freq=300", 300),
        ("4", "[EDID=ABC-1]\n[pi4]\ncore_freq=300", 500),
        ("4", "[board-type=0x11]\ncore_freq=300", 300),
        ("4", "[board-type=0x14]\ncore_freq=300", 500),
        ("4", "[0x12345678]\ncore_freq=300", 300),
        ("4", "[0x87654321]\ncore_freq=300", 500),
        ("4", "include extra.txt", 300),
        ("4", "[pi5]\ninclude extra.txt", 500),
        ("4", "include missing.txt\ninclude config.txt", 500),
        ("3", "[pi3+]\ncore_freq=300", 300),
        ("3", "enable_uart=1", 250),
        ("3", "enable_uart=1\ndtoverlay=disable-bt", 400),
        ("zero2", "[pi3]\ncore_freq=300", 400),
        ("zero2", "[pi0w]\ncore_freq=300", 300),
        ("zero2", "[pi02]\ncore_freq=300", 300),
        ("5", "core_freq=300", 200),
    ],
)
def test_config_txt_is_read_as_the_firmware_reads_it(tmp_path, model, config_txt, mhz):
    root = pi_tree(tmp_path, model, config_txt)
    write(root, "boot/firmware/extra.txt", "core_freq=300\n")
    assert detect(root).spi_source_hz == mhz * 1_000_000
