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
        select:
          custom_value: true
          options: [
            Acid, Album, All Whites, Alpine, Atlantis, Aurora, Autumn, Beach, Berry, Blossom,
            Blue and Gold, Blue Hour, Bumblebee, Candlelight, Candy, Canyon, Carnival, Christmas,
            Citrus, Copper, Coral Reef, Cotton Candy, Cyberpunk, Dawn, Day of the Dead, Deep Sea,
            Desert, Diwali, Drift, Easter, Eclipse, Eid, Embers, Emerald, Fire, Fire and Ice,
            Fireflies, Forest, Galaxy, Gas Flame, Glowing Tide, Gold, Halloween, Hanukkah, Heather,
            Holi, Holly, Ice, Iris, Jellyfish, Jewels, Koi Pond, Kwanzaa, Lagoon, Lanterns, Lava,
            Lavender, Lime and Blue, Lotus, Lunar New Year, Mardi Gras, Meadow, Miami, Mint,
            Monsoon, Moonlight, Moss, My Colors, Nebula, Neon, New Year, Night Light, Ocean,
            Oil Slick, Opal, Orchid, Pastel, Peacock, Peppermint, Pink Lemonade, Poppies, Pride,
            Primaries, Rainbow, Red and Magenta, Red White and Blue, Rose Gold, Ruby, Seventies,
            Sherbet, Siren, Sky, Smoke, Sparks, Starlight, Storm, St Patrick, Sunflower, Sunset,
            Sunshine, Synthwave, Teal and Orange, Terminal, Thanksgiving, Thermal, Tie Dye,
            Traffic Light, Trans Pride, Tropical, Twilight, Ultraviolet, Valentine, Vineyard,
            Vintage Bulbs, Warm White, Watermelon, Witchfire
          ]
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
