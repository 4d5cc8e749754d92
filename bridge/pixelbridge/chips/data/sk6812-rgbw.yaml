name: SK6812 RGBW
source: CircuitPython's neopixel_write
trust: second-hand
order: GRBW
t0h_ns: [150, 450]
t0l_ns: [750, 1050]
t1h_ns: [450, 750]
t1l_ns: [450, 750]
reset_us: 80
channel_ma: 20
notes:
  - The 20 mA is weakly sourced. Supply, idle and colour figures are assumed.
  - It is sold with a warm (about 3000 K), neutral (4500 K) or cool (6500 K) white LED. Neutral is
    assumed, so override white_kelvin for the others.
