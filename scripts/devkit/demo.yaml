# What the demo starts with.
bridge:
  id: kitchen
  name: Kitchen
  allow_setup: true
  audio: {source: file, path: ../music.wav}  # made at each start; nothing plays it aloud
  strips:
    - {id: counter, name: Counter, chip: ws2812e, pixels: 60, driver: virtual}
    - id: panel
      name: Panel
      chip: ws2812e
      pixels: 256
      driver: virtual
      matrix: {width: 32, height: 8}
    - {id: soundbar, name: Soundbar, chip: ws2812e, pixels: 48, driver: virtual}

# Made at run time, so that their edges can be dragged. Those in a config belong to the file.
segments:
  - {id: sink, name: Sink, strip: counter, start: 0, length: 16}
  - {id: hob, name: Hob, strip: counter, start: 16, length: 26}
  - {id: shelf, name: Shelf, strip: counter, start: 42, length: 18}

looks:
  Cooking: {counter: {state: "ON", color_temp: 4000}}
  Fireside: {counter: {state: "ON", effect: Fire}}
  Northern lights: {counter: {state: "ON", effect: Aurora}}

playlist:
  name: Evening
  steps:
    - {look: Fireside, duration: 10, transition: 2}
    - {look: Northern lights, duration: 10, transition: 2}

lights:
  sink: {state: "ON", effect: "off", color_temp: 2700}
  hob: {state: "ON", effect: Rainbow, color: magenta}
  shelf: {state: "ON", effect: Ocean, color: dodgerblue}
  panel: {state: "ON", effect: Fire, color: orangered}
  soundbar: {state: "ON", effect: Beat Pulse, color: blueviolet}

view:
  type: sections
  title: LED strips
  max_columns: 3
  sections:
    - type: grid
      cards:
        - {type: "custom:pixelbridge-card", entity: light.hob}
    - type: grid
      cards:
        - {type: "custom:pixelbridge-card", entity: light.panel}
    - type: grid
      cards:
        - {type: "custom:pixelbridge-card", entity: light.soundbar}
    - type: grid
      column_span: 3
      cards:
        - {type: tile, entity: light.counter}
        - {type: tile, entity: sensor.counter_power}
        - {type: tile, entity: light.sink}
        - {type: tile, entity: light.hob}
        - {type: tile, entity: light.shelf}
        - {type: tile, entity: light.panel}
        - {type: tile, entity: binary_sensor.kitchen_music}
        - {type: tile, entity: switch.kitchen_listening}
