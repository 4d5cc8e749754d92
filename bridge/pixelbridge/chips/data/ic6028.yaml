name: TONYU IC6028
source: TONYU's datasheet, version A1.0
trust: datasheet
order: GRB
t0h_ns: [200, 400]
t0l_ns: [800, 20000]
t1h_ns: [580, 1000]
t1l_ns: [200, 20000]
period_ns: [1200, null]
reset_us: 80
channel_ma: 12
idle_ma: 1
min_supply_v: 3.7
logic_high_v: 3.5
wavelength_nm: [622.5, 525, 465]
intensity_mcd: [550, 1250, 300]
