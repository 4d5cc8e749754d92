blueprint:
  name: Pixelbridge lights that follow a media player
  description: >-
    Shows an effect or a saved look while a media player plays, and then gives the lights back as
    they were. A light that someone has switched off meanwhile stays off, and one that they have
    given another effect keeps it.
  domain: automation
  input:
    player:
      name: Media player
      selector:
        entity:
          filter:
            domain: media_player
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter: {integration: pixelbridge, domain: light}
    effect:
      name: Effect or saved look
      description: >-
        Those listed need a source of sound on the bridge. You can also type the name of any other
        effect, or of a saved look.
      default: Beat Pulse
      selector:
        select:
          custom_value: true
          options: [
            Bass Fire, Beat Comets, Beat Pulse, Brush Strokes, Chimes, Color Organ, Concertina,
            Corona, Dance Floor, Dancer, Drum Ripples, Drum Strobe, Fountains, Jellies, Juggler,
            Laser Loop, Level Meter, March, Melody Stream, Metronome, Mountains, Sand Plate,
            Shimmer, Silk, Soundwave, Spectrum, Spectrum Bars, Splashes, Starbursts, Swarm,
            Tape Loop, Theremin, Tug of War, Waterfall, Wellspring, Whirlpool, Wings
          ]
    music:
      name: Follow the music with
      description: >-
        For an effect that is not of the family Music. With Nothing, a saved look follows the music
        as it did when it was saved.
      default: "off"
      selector:
        select:
          options:
            - {value: "off", label: Nothing}
            - {value: pace, label: Its pace}
            - {value: brightness, label: Its brightness}
            - {value: both, label: Both}
    album:
      name: Album colours
      description: Draws the effect in the colours of the player's picture.
      default: false
      selector:
        boolean:
    when:
      name: Lights that are off
      default: dark
      selector:
        select:
          options:
            - {value: never, label: Stay off}
            - {value: dark, label: Come on if the sun is down}
            - {value: always, label: Come on}
    only_if:
      name: Only if
      description: Checked before lights are borrowed, such as that it plays music and not a film.
      default: []
      selector:
        condition:
    grace:
      name: Wait before giving the lights back
      description: A shorter pause, as between two tracks, changes nothing.
      default: {seconds: 20}
      selector:
        duration:

variables:
  player: !input player
  named: !input lights
  lights: "{{ [named] if named is string else named }}"
  effect: !input effect
  music: !input music
  album: !input album
  when: !input when
  # It outlasts a new name for this automation.
  loan: "follow_music {{ this.attributes.id | default(this.entity_id) }}"

triggers:
  - trigger: state
    id: play
    entity_id: !input player
    to: playing
  - trigger: state
    id: rest
    entity_id: !input player
    from: playing
  # The music may have stopped or started while nothing was watching.
  - trigger: homeassistant
    id: check
    event: start
  - trigger: event
    id: check
    event_type: automation_reloaded
  - trigger: template
    id: check
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"
  # Lights that could not be had when the music started. A bridge also forgets the album's colours.
  - trigger: state
    id: free
    entity_id: !input lights
    from: unavailable
  - trigger: event
    id: free
    event_type: pixelbridge_lights_given_back
  - trigger: state
    id: picture
    enabled: !input album
    entity_id: !input player
    attribute: entity_picture

actions:
  - variables:
      cause: "{{ trigger.id | default('hand') }}"
  - if: "{{ cause == 'rest' or (cause == 'check' and not is_state(player, 'playing')) }}"
    then:
      - wait_template: "{{ is_state(player, 'playing') }}"
        timeout: !input grace
      - condition: "{{ not wait.completed }}"
      - action: pixelbridge.give_back_lights
        data:
          id: "{{ loan }}"
          transition: 1
    else:
      - condition: "{{ cause == 'hand' or is_state(player, 'playing') }}"
      - variables:
          reachable: "{{ lights | select('has_value') | list }}"
      - condition: "{{ reachable | count > 0 }}"
      - if: "{{ cause != 'picture' }}"
        then:
          - if: !input only_if
            then:
              # A bridge that refuses the effect must not keep the album's colours from the others.
              - action: pixelbridge.borrow_lights
                continue_on_error: true
                target:
                  entity_id: "{{ reachable }}"
                data: >-
                  {{ dict(
                       dict(
                         id=loan,
                         while_on=this.entity_id,
                         effect=effect,
                         transition=1,
                         turn_on=when == 'always'
                           or (when == 'dark' and is_state('sun.sun', 'below_horizon')),
                         **({'palette': 'Album'} if album else {})),
                       **({} if music == 'off' else {'music': music})) }}
      - condition: "{{ album and is_state(player, 'playing') }}"
      - action: pixelbridge.set_album_colors
        data:
          media_player: !input player
          lights: "{{ reachable }}"

mode: parallel
max: 100
