name: Worldsemi WS2812E
source: Worldsemi's datasheet
trust: datasheet
order: GRB
t0h_ns: [220, 380]
t0l_ns: [580, 1000]
t1h_ns: [580, 1000]
t1l_ns: [220, 420]
reset_us: 280
channel_ma: 16
idle_ma: 0.7
min_supply_v: 3.7
logic_high_v: 3.5
wavelength_nm: [625, 520, 470]
intensity_mcd: [400, 800, 200]
