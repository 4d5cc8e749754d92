name: WS2812B-V5
source: FastLED issue 1311
trust: second-hand
order: GRB
t0h_ns: [220, 380]
t0l_ns: [580, 1000]
t1h_ns: [580, 1000]
t1l_ns: [580, 1000]
reset_us: 280
channel_ma: 12
notes:
  - The 12 mA is weakly sourced. Supply, idle and colour figures are assumed.
