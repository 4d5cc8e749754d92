blueprint:
  name: Pixelbridge doorbell alert
  description: >-
    Signals on the lights when the doorbell rings, even if they are off. Afterwards they show
    whatever they were last told.
  domain: automation
  input:
    doorbell:
      name: Doorbell
      description: An event entity, or a binary sensor that turns on.
      selector:
        entity:
          filter:
            domain: [event, binary_sensor]
    lights:
      name: Lights
      selector:
        target:
          entity: {integration: pixelbridge, domain: light}
    color:
      name: Colour
      default: [0, 80, 255]
      selector:
        color_rgb:
    effect:
      name: Effect
      description: Pick one, type any other effect's name, or choose "off" for a steady colour.
      default: Blink
      selector:
        select:
          custom_value: true
          options: [
            "off", Beacons, Blink, Breathe, Comet, Fireworks, Flashbulb, Heartbeat, Lighthouse,
            Police, Rainbow, Ripples, Scanner, Strobe, Theater Chase, Traffic Light, Turn Signal
          ]
    duration:
      name: Duration
      default: {seconds: 8}
      selector:
        duration:

triggers:
  # An event entity's state is the time of its last event. Coming back online is not a ring.
  - trigger: state
    entity_id: !input doorbell
    not_from: unavailable
    not_to: ["off", unavailable, unknown]

conditions:
  - "{{ trigger.from_state is not none and trigger.to_state is not none }}"

actions:
  - action: pixelbridge.alert
    target: !input lights
    data:
      id: doorbell
      color: !input color
      effect: !input effect
      duration: !input duration

mode: restart
