name: WS2812B, before V5
source: CircuitPython's neopixel_write
trust: second-hand
order: GRB
t0h_ns: [250, 550]
t0l_ns: [700, 1000]
t1h_ns: [650, 950]
t1l_ns: [300, 600]
reset_us: 50
channel_ma: 20
notes:
  - The 20 mA is weakly sourced. Supply, idle and colour figures are assumed.
