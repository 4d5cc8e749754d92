name: SK6812
source: CircuitPython's neopixel_write
trust: second-hand
order: GRB
t0h_ns: [150, 450]
t0l_ns: [750, 1050]
t1h_ns: [450, 750]
t1l_ns: [450, 750]
reset_us: 80
channel_ma: 20
notes:
  - The 20 mA is weakly sourced. Supply, idle and colour figures are assumed.
