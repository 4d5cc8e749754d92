name: WS2812B, revision unknown
source: the overlap of ws2812b-classic and ws2812b-v5
trust: second-hand
order: GRB
t0h_ns: [250, 380]
t0l_ns: [700, 1000]
t1h_ns: [650, 950]
t1l_ns: [300, 1000]
reset_us: 280
channel_ma: 20
notes:
  - No symbol meets both revisions' T1L. This profile meets both revisions' high times, which
    are what a chip reads, and the longer reset. If you know the revision, choose ws2812b-classic
    or ws2812b-v5.
  - The 20 mA is weakly sourced, and the higher of the two revisions'. Supply, idle and colour
    figures are assumed.
