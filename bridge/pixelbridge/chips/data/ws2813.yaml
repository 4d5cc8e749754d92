name: WS2813
source: BTF-Lighting's manual
trust: second-hand
order: GRB
t0h_ns: [300, 450]
t0l_ns: [300, null]
t1h_ns: [750, 1000]
t1l_ns: [300, null]
reset_us: 300
channel_ma: 18
notes:
  - The channel order is weakly sourced. Supply, idle and colour figures are assumed.
