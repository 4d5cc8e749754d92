blueprint:
  name: Pixelbridge sensor gauge
  description: >-
    Shows a sensor as a bar along a light. While the sensor has no reading, the light shows its own
    look.
  domain: automation
  input:
    sensor:
      name: Sensor
      selector:
        entity:
          filter:
            domain: [sensor, number, input_number, counter]
    light:
      name: Light
      selector:
        entity:
          filter: {integration: pixelbridge, domain: light}
    empty_at:
      name: Empty at
      default: 0
      selector:
        number: {mode: box, step: any}
    full_at:
      name: Full at
      default: 100
      selector:
        number: {mode: box, step: any}
    palette:
      name: Palette
      description: Its colours are laid along the whole light, and the bar uncovers them.
      default: Traffic Light
      selector:
        text:
    brightness:
      name: Brightness
      default: 128
      selector:
        number: {min: 1, max: 255}

variables:
  sensor: !input sensor
  light: !input light
  empty_at: !input empty_at
  full_at: !input full_at

triggers:
  - trigger: state
    entity_id: !input sensor
    to: ~
  # A bridge that has restarted has forgotten the bar.
  - trigger: state
    entity_id: !input light
    from: unavailable
  - trigger: homeassistant
    event: start

conditions:
  - "{{ has_value(light) }}"

actions:
  - if: "{{ is_number(states(sensor)) and full_at != empty_at }}"
    then:
      - action: pixelbridge.show_progress
        target:
          entity_id: !input light
        data:
          id: gauge
          value: "{{ 100 * (states(sensor) | float - empty_at) / (full_at - empty_at) }}"
          palette: !input palette
          brightness: !input brightness
          background: black
    else:
      - action: pixelbridge.clear_progress
        target:
          entity_id: !input light
        data:
          id: gauge

mode: restart
