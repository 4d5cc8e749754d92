name: XINGLIGHT 1204
source: XINGLIGHT's datasheet
trust: datasheet
order: GRB
t0h_ns: [300, 410]
t0l_ns: [900, 35000]
t1h_ns: [900, 1000]
t1l_ns: [300, 35000]
period_ns: [1200, null]
reset_us: 150
channel_ma: 5.5
idle_ma: 0.35
min_supply_v: 4
logic_high_v: 2.75
wavelength_nm: [622.5, 522.5, 467.5]
intensity_mcd: [80, 280, 60]
notes:
  - The datasheet conflicts on current, with 5.5 mA a channel in its table and 12 mA in its
    feature list. The profile has the table's. If you measure more, override channel_ma.
  - It conflicts on the logic level, with a threshold of 2.75 V but an input rating of 4.0 to
    5.5 V. If pixels flicker, add a level shifter.
  - Its timing table and the note below it give different high times and resets. The windows
    here meet both.
