name: WS2812B in a 6028 package
source: the 6028 package's datasheet, which names no maker
trust: datasheet
order: GRB
t0h_ns: [200, 470]
t1h_ns: [580, 1000]
period_ns: [1200, null]
reset_us: 80
channel_ma: 12
idle_ma: 1
min_supply_v: 3.5
logic_high_v: 2.5
wavelength_nm: [625, 520, 470]
intensity_mcd: [180, 800, 150]
notes:
  - The datasheet gives no idle current and no shortest T0H. 1 mA and 200 ns are assumed.
  - Its table allows a supply down to 3.5 V, but its feature list promises full function only
    from 4.5 V.
