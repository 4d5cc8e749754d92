# actions/choices.py turns the text fields for an effect, palette, look, playlist or picture into lists.

set_look:
  target: &lights
    entity: {integration: pixelbridge, domain: light}
  fields: &look_fields
    brightness: &brightness
      selector: {number: {min: 1, max: 255}}
    color: &color
      example: "[255, 120, 0]"
      selector: {color_rgb: {}}
    color_temp_kelvin: &color_temp_kelvin
      selector: {color_temp: {unit: kelvin, min: 2000, max: 6500}}
    effect: &effect
      example: "Rainbow"
      selector: {text: {}}
    speed: &speed
      selector: {number: {min: 0, max: 255}}
    intensity: &intensity
      selector: {number: {min: 0, max: 255}}
    palette: &palette
      example: "Ocean"
      selector: {text: {}}
    music: &music
      selector: {select: {options: ['off', pace, brightness, both], translation_key: music}}
    transition: &transition
      selector: {number: {min: 0, max: 86400, unit_of_measurement: s, step: 0.1, mode: box}}
    transition_style: &transition_style
      selector:
        select:
          translation_key: transition_style
          mode: dropdown
          options:
            - fade
            - wipe
            - wipe_back
            - wipe_left
            - wipe_right
            - wipe_up
            - wipe_down
            - middle
            - edges
            - dissolve
            - steps
            - steps_back
            - clock
    controls:
      collapsed: true
      fields:
        colors: &colors
          example: "[\"red\", \"#0040ff\"]"
          selector: {text: {multiple: true}}
        reverse: &reverse
          selector: {boolean: {}}
        text: &text
          example: "Dinner is ready"
          selector: {text: {}}
        picture: &picture
          example: "Heart"
          selector: {text: {}}
        duration: &effect_duration
          selector: {number: {min: 0, max: 86400, unit_of_measurement: s, step: 0.1, mode: box}}
        layers: &layers
          example: "- effect: Twinkle\n  blend: add"
          selector:
            object:
              multiple: true
              label_field: effect
              description_field: blend
              translation_key: layer
              fields:
                effect: {selector: {text: {}}}
                color: {selector: {color_rgb: {}}}
                palette: {selector: {text: {}}}
                blend: &blend
                  selector:
                    select:
                      translation_key: blend
                      mode: dropdown
                      options:
                        - normal
                        - over
                        - add
                        - multiply
                        - screen
                        - lighten
                        - darken
                        - subtract
                        - difference
                        - mask
                opacity: &opacity
                  selector: {number: {min: 0, max: 255, step: 5}}
                start: {selector: {text: {}}}
                length: {selector: {text: {}}}
                top: {selector: {text: {}}}
                height: {selector: {text: {}}}
                brightness: *brightness
                speed: *speed
                intensity: *intensity
                reverse: *reverse
                text: {selector: {text: {}}}
                picture: {selector: {text: {}}}
                music: *music

set_while_off:
  target: *lights
  fields: *look_fields

set_lights:
  fields:
    lights:
      required: true
      example: "light.sink:\n  color: red\nlight.hob:\n  effect: Fire"
      selector: {object: {}}
    transition: *transition
    transition_style: *transition_style

turn_off:
  target: *lights
  fields:
    transition: *transition
    transition_style: *transition_style

set_layers:
  target: *lights
  fields:
    layers:
      <<: *layers
      required: true
    transition: *transition
    transition_style: *transition_style

add_layer:
  target: *lights
  fields:
    effect: *effect
    color: *color
    palette: *palette
    blend: *blend
    opacity: *opacity
    position: &position
      selector: {number: {min: 1, max: 8, mode: box}}
    transition: *transition
    transition_style: *transition_style
    part:
      collapsed: true
      fields:
        start: &extent
          example: "25%"
          selector: {text: {}}
        length: *extent
        top: *extent
        height: *extent
    controls:
      collapsed: true
      fields:
        brightness: *brightness
        color_temp_kelvin: *color_temp_kelvin
        speed: *speed
        intensity: *intensity
        colors: *colors
        reverse: *reverse
        music: *music
        text: *text
        entity:
          selector: {entity: {}}
        picture: *picture

clear_layers:
  target: *lights
  fields:
    position: *position
    transition: *transition
    transition_style: *transition_style

alert:
  target: *lights
  fields:
    color: *color
    color_temp_kelvin: *color_temp_kelvin
    brightness: *brightness
    effect: *effect
    duration: &duration
      selector: {number: {min: 0, max: 86400, unit_of_measurement: s, step: 0.1, mode: box}}
    controls:
      collapsed: true
      fields:
        speed: *speed
        intensity: *intensity
        palette: *palette
        music: *music
        colors: *colors
        reverse: *reverse
        text: *text
        picture: *picture
    stacking:
      collapsed: true
      fields:
        id: &id
          example: "laundry"
          selector: {text: {}}
        priority: &priority
          selector: {number: {min: 0, max: 100}}

show_text:
  target: *lights
  fields:
    text:
      required: true
      example: "Dinner is ready"
      selector: {text: {}}
    color: *color
    brightness: *brightness
    speed: *speed
    duration: *duration
    stacking:
      collapsed: true
      fields:
        id: *id
        priority: *priority

clear_alert:
  target: *lights
  fields:
    id: &which
      example: "laundry"
      selector: {text: {}}

show_progress:
  target: *lights
  fields:
    value:
      required: true
      selector: {number: {min: 0, max: 100, unit_of_measurement: '%', step: 0.1}}
    color: *color
    palette:
      example: "Traffic Light"
      selector: {text: {}}
    background:
      selector: {color_rgb: {}}
    brightness: *brightness
    duration: *duration
    stacking:
      collapsed: true
      fields:
        id: *id
        priority: *priority

clear_progress:
  target: *lights
  fields:
    id: *which

show_pixels:
  target: *lights
  fields:
    pixels:
      required: true
      example: "0: red\n1: \"#00ff00\""
      selector: {object: {}}
    brightness: *brightness
    duration: *duration
    stacking:
      collapsed: true
      fields:
        id: *id
        priority: *priority

clear_pixels:
  target: *lights
  fields:
    id: *which

save_look:
  fields:
    name: &required_name
      required: true
      example: "Movie night"
      selector: {text: {}}
    lights:
      selector: {entity: {multiple: true, filter: {integration: pixelbridge, domain: light}}}
    transition: *transition
    transition_style: *transition_style
    config_entry_id: &config_entry_id
      selector: {config_entry: {integration: pixelbridge}}

recall_look:
  fields:
    look: &required_look
      required: true
      example: "Movie night"
      selector: {text: {}}
    transition: *transition
    transition_style: *transition_style
    config_entry_id: *config_entry_id

rename_look:
  fields:
    look: *required_look
    name:
      required: true
      selector: {text: {}}
    config_entry_id: *config_entry_id

delete_look:
  fields:
    look: *required_look
    config_entry_id: *config_entry_id

export_looks:
  fields:
    looks:
      selector: {text: {multiple: true}}
    config_entry_id: *config_entry_id

import_looks:
  fields:
    data:
      required: true
      selector: {object: {}}
    config_entry_id: *config_entry_id

save_playlist:
  fields:
    name: *required_name
    steps:
      required: true
      example: "- look: Movie night\n  duration: 60"
      selector:
        object:
          multiple: true
          label_field: look
          translation_key: step
          fields:
            look:
              required: true
              selector: {text: {}}
            duration:
              required: true
              selector: {number: {min: 0, max: 86400, unit_of_measurement: s, step: 0.1, mode: box}}
            transition:
              selector: {number: {min: 0, max: 86400, unit_of_measurement: s, step: 0.1, mode: box}}
            transition_style: *transition_style
    repeat:
      selector: {boolean: {}}
    shuffle:
      selector: {boolean: {}}
    resume:
      selector: {boolean: {}}
    times:
      selector: {number: {min: 1, max: 10000, mode: box}}
    config_entry_id: *config_entry_id

start_playlist:
  fields:
    playlist: &required_playlist
      required: true
      example: "Party"
      selector: {text: {}}
    config_entry_id: *config_entry_id

stop_playlist:
  fields:
    playlist:
      selector: {text: {}}
    config_entry_id: *config_entry_id

delete_playlist:
  fields:
    playlist: *required_playlist
    config_entry_id: *config_entry_id

configure_light:
  target: *lights
  fields:
    effects:
      selector: {text: {multiple: true}}
    power_on:
      selector: {select: {options: [restore, 'on', 'off', look], translation_key: power_on}}
    power_on_look:
      selector: {text: {}}
    on_exit:
      selector: {select: {options: [blank, hold], translation_key: on_exit}}
    sync_group:
      selector: {text: {}}
    adjusts:
      selector: {select: {options: [all, lit], translation_key: adjusts}}
    accept_streams:
      selector: {boolean: {}}
    reset:
      selector: {boolean: {}}
    transitions:
      collapsed: true
      fields:
        transition_style: *transition_style
        transition_on: *transition
        transition_style_off: *transition_style
        transition_off: *transition
        transition_steps:
          selector: {number: {min: 2, max: 1000, mode: box}}

create_segment:
  fields:
    name:
      required: true
      example: "Shelf"
      selector: {text: {}}
    strip: &strip
      selector: {entity: {filter: {integration: pixelbridge, domain: light}}}
    start: &start
      selector: {number: {min: 0, mode: box}}
    length: &length
      selector: {number: {min: 1, mode: box}}
    reverse: &segment_reverse
      selector: {boolean: {}}
    layout:
      collapsed: true
      fields:
        mirror: &mirror
          selector: {boolean: {}}
        grouping: &grouping
          selector: {number: {min: 1, mode: box}}
        spacing: &spacing
          selector: {number: {min: 0, mode: box}}
        offset: &offset
          selector: {number: {mode: box}}
        skip: &skip
          selector: {text: {multiple: true, type: number}}
        ranges: &ranges
          selector:
            object:
              multiple: true
              translation_key: range
              fields:
                strip:
                  required: true
                  selector: {entity: {filter: {integration: pixelbridge, domain: light}}}
                start:
                  required: true
                  selector: {number: {min: 0, mode: box}}
                length:
                  required: true
                  selector: {number: {min: 1, mode: box}}
                reverse:
                  selector: {boolean: {}}
        matrix: &matrix
          example: "width: 16\nheight: 8"
          selector: {object: {}}
        id:
          selector: {text: {}}

update_segment:
  fields:
    segment: &required_segment
      required: true
      selector: {entity: {filter: {integration: pixelbridge, domain: light}}}
    name:
      example: "Shelf"
      selector: {text: {}}
    strip: *strip
    start: *start
    length: *length
    reverse: *segment_reverse
    layout:
      collapsed: true
      fields:
        mirror: *mirror
        grouping: *grouping
        spacing: *spacing
        offset: *offset
        skip: *skip
        ranges: *ranges
        matrix: *matrix

delete_segment:
  fields:
    segment: *required_segment

borrow_lights:
  target: *lights
  fields:
    id: &loan_id
      required: true
      example: "party"
      selector: {text: {}}
    turn_on:
      default: true
      selector: {boolean: {}}
    while_on:
      selector: {entity: {}}
    effect: *effect
    brightness: *brightness
    color: *color
    color_temp_kelvin: *color_temp_kelvin
    transition: *transition
    transition_style: *transition_style
    controls:
      collapsed: true
      fields:
        speed: *speed
        intensity: *intensity
        palette: *palette
        music: *music
        colors: *colors
        reverse: *reverse
        text: *text
        picture: *picture
        layers: *layers

give_back_lights:
  fields:
    id: *loan_id
    turn_off:
      default: false
      selector: {boolean: {}}
    transition: *transition
    transition_style: *transition_style

set_album_colors:
  fields:
    media_player:
      required: true
      selector: {entity: {filter: {domain: media_player}}}
    lights:
      selector: {entity: {multiple: true, filter: {integration: pixelbridge, domain: light}}}

save_palette:
  fields:
    name:
      required: true
      example: "Harbour"
      selector: {text: {}}
    colors:
      required: true
      example: "- navy\n- {color: teal, position: 0.8}\n- white"
      selector:
        object:
          multiple: true
          label_field: color
          description_field: position
          translation_key: stop
          fields:
            color:
              required: true
              selector: {color_rgb: {}}
            position:
              selector: {number: {min: 0, max: 1, step: 0.01}}
    config_entry_id: *config_entry_id

delete_palette:
  fields:
    palette:
      required: true
      example: "Harbour"
      selector: {text: {}}
    config_entry_id: *config_entry_id

save_picture:
  fields:
    name: &picture_name
      required: true
      example: "Heart"
      selector: {text: {}}
    media: &picture_media
      selector: {media: {accept: ["image/*"]}}
    entity: &picture_entity
      selector: {entity: {filter: {domain: [camera, image]}}}
    file: &picture_file
      example: "www/heart.gif"
      selector: {text: {}}
    config_entry_id: *config_entry_id

delete_picture:
  fields:
    picture: *picture_name
    config_entry_id: *config_entry_id

show_picture:
  target: *lights
  fields:
    picture: *picture_name
    brightness: *brightness
    speed: *speed
    transition: *transition
    transition_style: *transition_style
    source:
      collapsed: true
      fields:
        media: *picture_media
        entity: *picture_entity
        file: *picture_file

show_value:
  target: *lights
  fields:
    entity: &required_entity
      required: true
      selector: {entity: {}}
    text:
      example: "Out {value}"
      selector: {text: {}}
    effect:
      example: "Text"
      selector: {select: {options: [Text, Scrolling Text, Percent], custom_value: true}}
    color: *color
    brightness: *brightness
    controls:
      collapsed: true
      fields:
        palette: *palette
        speed: *speed
        intensity: *intensity
        transition: *transition
        transition_style: *transition_style

forget_value:
  fields:
    entity: *required_entity

set_map:
  fields:
    light: &required_light
      required: true
      selector: {entity: {filter: {integration: pixelbridge, domain: light}}}
    file:
      example: "www/tree.csv"
      selector: {text: {}}
    text:
      selector: {text: {multiline: true}}
    points:
      example: "[[0, 0], [1, 0], [1, 1]]"
      selector: {object: {}}
    rings:
      example: "[24, 16, 8]"
      selector: {text: {multiple: true, type: number}}
    cone:
      example: "turns: 8"
      selector:
        object:
          translation_key: cone
          fields:
            turns:
              selector: {number: {min: 0.1, max: 1000, step: any, mode: box}}
            strings:
              selector: {number: {min: 2, max: 1000, mode: box}}
            height:
              selector: {number: {min: 0.1, max: 100, step: any, mode: box}}
            start:
              selector: {select: {options: [bottom, top], translation_key: cone_start}}
    panels:
      example: "across: 4\ndown: 2\nwidth: 8\nheight: 8"
      selector:
        object:
          translation_key: panels
          fields:
            across: &count
              required: true
              selector: {number: {min: 1, mode: box}}
            down:
              selector: {number: {min: 1, mode: box}}
            width: *count
            height: *count
            start: &corner
              selector:
                select:
                  options: [top_left, top_right, bottom_left, bottom_right]
                  translation_key: corner
            serpentine: &switch
              selector: {boolean: {}}
            vertical: *switch
            rotation:
              selector: {number: {min: 0, max: 270, step: 90, unit_of_measurement: °}}
            chain_start: *corner
            chain_serpentine: *switch
            chain_vertical: *switch
            turn_back: *switch
    orientation:
      collapsed: true
      fields:
        view:
          selector: {select: {options: [front, around], translation_key: view}}
        up:
          selector: {select: {options: ['y', '-y', z, '-z']}}
        clockwise: *switch
        rotation:
          selector: {number: {min: -360, max: 360, unit_of_measurement: °, mode: box}}
        width: *length
        height: *length

remove_map:
  fields:
    light: *required_light
