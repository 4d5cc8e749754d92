name: WS2815, 12 V
source: a public summary of its datasheet, and WLED's model of its current
trust: second-hand
order: GRB
t0h_ns: [220, 380]
t0l_ns: [580, 1600]
t1h_ns: [580, 1600]
t1l_ns: [220, 420]
reset_us: 280
channel_ma: 10
current_by_largest_channel: true
idle_ma: 2
supply_v: 12
min_supply_v: 9.5
notes:
  - A pixel's three LEDs are in series, so its largest channel sets its current.
  - The order and the 10 mA are weakly sourced. Minimum supply, idle and colour figures are
    assumed.
