blueprint:
  name: Pixelbridge holiday calendar
  description: >-
    Turns the lights on around sunset in the look of the day's holiday, and off again at a set time
    or around sunrise. A light that someone switches off stays off that night, and one that they
    give another effect or colour is left to them. It needs the Sun integration.
  domain: automation
  input:
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter: {integration: pixelbridge, domain: light}
    holidays:
      name: Holidays
      description: >-
        Give each its dates, a moving feast or a calendar event, and a saved look or an effect.
        Where two overlap, the higher in the list shows. To see a change in the same evening, save
        and choose Run actions.
      default: []
      selector:
        object:
          multiple: true
          label_field: name
          fields:
            name:
              label: Name
              required: true
              selector: {text: {}}
            from:
              label: First evening (of every year)
              selector: {date: {}}
            to:
              label: Last evening (of every year)
              selector: {date: {}}
            feast:
              label: Or a moving feast
              selector:
                select:
                  mode: dropdown
                  options:
                    - {value: easter, label: Easter Sunday}
                    - {value: orthodox_easter, label: Orthodox Easter Sunday}
                    - {value: thanksgiving, label: Thanksgiving (United States)}
                    - {value: advent, label: First Sunday of Advent}
            days_before:
              label: Days before the feast
              selector: &days {number: {min: 0, max: 90, mode: box}}
            days_after:
              label: Days after the feast
              selector: *days
            event:
              label: Or words in the title of a calendar's event
              selector: {text: {}}
            look: &look
              label: Saved look
              selector: {text: {}}
            effect: &effect
              label: Or an effect
              selector:
                select:
                  custom_value: true
                  options: [
                    Afterglow, Attractor, Aurora, Ball Pit, Bands, Beacons, Bees, Black Hole, Blink,
                    Bloom, Bouncing Balls, Braid, Breathe, Cabinet, Candle, Candy Cane, Cascade,
                    Caterpillar, Checkers, Clock, Clouds, Collide, Color Cycle, Color Waves, Comet,
                    Confetti, Confluence, Countdown, Cradle, Crossing, Curtain, Dandelions,
                    Digital Rain, Dissolve, Double Helix, Drip, Embers, Equalizer, Fairy Lights,
                    Falling Sand, Fire, Fireflies, Fireworks, Flag, Flashbulb, Flock, Fuse, Garland,
                    Glitter, Gradient, Gyroscope, Heartbeat, Hearts, Holiday Lights, Honeycomb,
                    Icicles, Impacts, Juggle, Julia, Kaleidoscope, Laser Fan, Lava Lamp, Leapfrog,
                    Lens, Life, Lighthouse, Lightning, Loading, Lookout, Marble, Meteor, Muncher,
                    Nebula, Night Sky, Ocean, Orbits, Oscilloscope, Parade, Passing Lights,
                    Patchwork, Pendulums, Percent, Picture, Plasma, Police, Pool Light, Popcorn,
                    Radar, Rainbow, Rally, Ribbon, Ripples, Rosette, Runner, Running Lights,
                    Scanner, Scrolling Text, Seesaw, Sheen, Shells, Shooting Stars, Slices, Slosh,
                    Snowfall, Soft Spots, Solid Pattern, Spaceships, Sparkler, Spiral, Spooky Eyes,
                    Spotlight, Spots, Spring, Sprinkler, Stack, Stained Glass, Stairs,
                    Standing Waves, Stardust, Starfield, Stripes, Strobe, Sun Rays, Sunrise, Sunset,
                    Surf, Sway, Taper, Tartan, Television, Tendrils, Text, Theater Chase, Traffic,
                    Traffic Light, Trailblazer, Train, Tumbler, Tumbling Plane, Tunnel, Turn Signal,
                    Twinkle, Twisting Squares, Vignette, Volcano, Washing Machine, Watercolor,
                    Wildfire, Wipe
                  ]
            palette: &palette
              label: The effect's palette
              selector:
                select:
                  custom_value: true
                  options: [
                    Acid, Album, All Whites, Alpine, Atlantis, Aurora, Autumn, Beach, Berry,
                    Blossom, Blue and Gold, Blue Hour, Bumblebee, Candlelight, Candy, Canyon,
                    Carnival, Christmas, Citrus, Copper, Coral Reef, Cotton Candy, Cyberpunk, Dawn,
                    Day of the Dead, Deep Sea, Desert, Diwali, Drift, Easter, Eclipse, Eid, Embers,
                    Emerald, Fire, Fire and Ice, Fireflies, Forest, Galaxy, Gas Flame, Glowing Tide,
                    Gold, Halloween, Hanukkah, Heather, Holi, Holly, Ice, Iris, Jellyfish, Jewels,
                    Koi Pond, Kwanzaa, Lagoon, Lanterns, Lava, Lavender, Lime and Blue, Lotus,
                    Lunar New Year, Mardi Gras, Meadow, Miami, Mint, Monsoon, Moonlight, Moss,
                    My Colors, Nebula, Neon, New Year, Night Light, Ocean, Oil Slick, Opal, Orchid,
                    Pastel, Peacock, Peppermint, Pink Lemonade, Poppies, Pride, Primaries, Rainbow,
                    Red and Magenta, Red White and Blue, Rose Gold, Ruby, Seventies, Sherbet, Siren,
                    Sky, Smoke, Sparks, Starlight, Storm, St Patrick, Sunflower, Sunset, Sunshine,
                    Synthwave, Teal and Orange, Terminal, Thanksgiving, Thermal, Tie Dye,
                    Traffic Light, Trans Pride, Tropical, Twilight, Ultraviolet, Valentine,
                    Vineyard, Vintage Bulbs, Warm White, Watermelon, Witchfire
                  ]
            speed: &speed
              label: The effect's speed
              selector: {number: {min: 0, max: 255}}
            text: &text
              label: The effect's text, as for a sign
              selector: {text: {}}
            color: &color
              label: Colour
              selector: {color_rgb: {}}
            brightness: &brightness
              label: Brightness
              selector: {number: {min: 1, max: 255}}
    calendars:
      name: Calendars
      description: Searched for the holidays that name an event.
      default: []
      selector:
        entity:
          multiple: true
          filter: {domain: calendar}
    everyday:
      name: On other evenings
      description: With nothing here, the lights are left alone between holidays.
      default: {}
      selector:
        object:
          fields:
            look: *look
            effect: *effect
            palette: *palette
            speed: *speed
            text: *text
            color: *color
            brightness: *brightness
    sunset_offset:
      name: On at sunset, moved by
      description: Negative for before sunset.
      default: {minutes: 0}
      selector: &offset
        duration: {allow_negative: true, enable_second: false}
    off_time:
      name: Off at
      description: A time before noon is of the next morning.
      default: "23:00:00"
      selector:
        time:
    until_sunrise:
      name: Stay on until sunrise instead
      default: false
      selector:
        boolean:
    sunrise_offset:
      name: Off at sunrise, moved by
      description: Negative for before sunrise.
      default: {minutes: 0}
      selector: *offset

variables:
  named: !input lights
  lights: "{{ [named] if named is string else named }}"
  holidays: !input holidays
  named_calendars: !input calendars
  calendars: "{{ [named_calendars] if named_calendars is string else named_calendars }}"
  everyday: !input everyday
  sunset_offset: !input sunset_offset
  off_time: !input off_time
  until_sunrise: !input until_sunrise
  sunrise_offset: !input sunrise_offset
  # It outlasts a new name for this automation.
  loan: "holiday_calendar {{ this.attributes.id | default(this.entity_id) }}"

triggers:
  - trigger: sun
    id: dusk
    event: sunset
    offset: !input sunset_offset
  - trigger: time
    id: bedtime
    at: !input off_time
  - trigger: sun
    id: dawn
    enabled: !input until_sunrise
    event: sunrise
    offset: !input sunrise_offset
  # One of those may have passed while nothing was watching, or while a light could not be had.
  - trigger: homeassistant
    id: check
    event: start
  - trigger: event
    id: check
    event_type: automation_reloaded
  - trigger: template
    id: check
    value_template: "{{ this is not none and is_state(this.entity_id, 'on') }}"
  - trigger: state
    id: check
    entity_id: !input lights
    from: unavailable
  - trigger: event
    id: free
    event_type: pixelbridge_lights_given_back

conditions:
  - "{{ not (trigger.id == 'bedtime' and until_sunrise) }}"
  - "{{ not (trigger.id == 'free' and trigger.event.data.id == loan) }}"

actions:
  - variables:
      cause: "{{ trigger.id | default('hand') }}"
      # The sun tells only of its next setting and rising, so the last ones are taken to be a day
      # before those. That is a few minutes out, which the margins allow for.
      evening: >-
        {% macro seconds(offset) %}
          {{- (timedelta(**offset) if offset is mapping else as_timedelta(offset | string)).total_seconds() -}}
        {% endmacro %}
        {% set day, moment = 86400, now().timestamp() %}
        {% set setting = as_timestamp(state_attr('sun.sun', 'next_setting'), 0) %}
        {% set rising = as_timestamp(state_attr('sun.sun', 'next_rising'), 0) %}
        {% set next_on = setting + seconds(sunset_offset) | float %}
        {% set began = moment if cause == 'dusk' else moment + 300 - (moment + 300 - next_on) % day %}
        {% set date = (as_datetime(began - day / 4) | as_local).date() %}
        {% if until_sunrise %}
          {% set sunrise = began - seconds(sunset_offset) | float + (rising - setting) % day %}
          {% set ends = sunrise + seconds(sunrise_offset) | float - 600 %}
        {% else %}
          {% set off = today_at(off_time) %}
          {% set last = date + timedelta(days=1 if off.hour < 12 else 0) %}
          {% set ends = off.replace(year=last.year, month=last.month, day=last.day).timestamp() %}
        {% endif %}
        {% set is_now = moment < ends and (cause == 'dusk' or (setting - moment) | abs < 2 * day) %}
        {{ {'is_now': is_now, 'date': (date if is_now else now().date()).isoformat()} }}
  - if: "{{ cause in ('bedtime', 'dawn') or (cause != 'hand' and not evening.is_now) }}"
    then:
      - action: pixelbridge.give_back_lights
        data:
          id: "{{ loan }}"
          turn_off: true
      - stop: It is not evening.
  # Lights are borrowed once an evening. Running it by hand shows the day's look afresh.
  - if: "{{ cause == 'hand' }}"
    then:
      - action: pixelbridge.give_back_lights
        data:
          id: "{{ loan }}"
          turn_off: true
  - variables:
      reachable: "{{ lights | select('has_value') | list }}"
      readable: "{{ calendars | select('has_value') | list }}"
      agenda: {}
  - condition: "{{ reachable | count > 0 }}"
  - if: "{{ readable | count > 0 }}"
    then:
      - action: calendar.get_events
        continue_on_error: true
        target:
          entity_id: "{{ readable }}"
        data:
          start_date_time: "{{ evening.date }} 00:00:01"
          end_date_time: "{{ evening.date }} 23:59:59"
        response_variable: agenda
  - variables:
      chosen: >-
        {% set date = as_datetime(evening.date).date() %}
        {% macro feast(name, year, returns) %}
          {% set march_22 = date.replace(year=year, month=3, day=22) %}
          {% if name == 'easter' %}
            {% set golden, century = year % 19, year // 100 %}
            {% set moon = (19 * golden + 15 + century - century // 4 - (8 * century + 13) // 25) % 30 %}
            {% set moon = moon - 1 if moon == 29 or (moon == 28 and golden > 10) else moon %}
            {% set earliest, weekday = march_22 + timedelta(days=moon), 6 %}
          {% elif name == 'orthodox_easter' %}
            {% set moon = (19 * (year % 19) + 15) % 30 + year // 100 - year // 400 - 2 %}
            {% set earliest, weekday = march_22 + timedelta(days=moon), 6 %}
          {% elif name == 'advent' %}
            {% set earliest, weekday = march_22.replace(month=11, day=27), 6 %}
          {% else %}
            {% set earliest, weekday = march_22.replace(month=11), 3 %}
          {% endif %}
          {% do returns(earliest + timedelta(days=(weekday - earliest.weekday()) % 7)) %}
        {% endmacro %}
        {% set feast_day = feast | as_function %}
        {% set titles = agenda.values() | map(attribute='events') | sum(start=[])
             | map(attribute='summary') | map('lower') | list %}
        {% set today, found = evening.date[-5:], namespace(holidays=[]) %}
        {% for it in holidays or [] %}
          {% set match = namespace(is_on=false) %}
          {% if it.get('from') or it.get('to') %}
            {% set first = ((it.get('from') or it.to) | string)[-5:] %}
            {% set last = ((it.get('to') or it['from']) | string)[-5:] %}
            {% set match.is_on = first <= today <= last if first <= last else not last < today < first %}
          {% endif %}
          {% for year in range(date.year - 1, date.year + 2) if it.get('feast') %}
            {% set days = (date - feast_day(it.feast, year)).days %}
            {% set match.is_on = match.is_on
                 or 0 - it.get('days_before') | int(0) <= days <= it.get('days_after') | int(0) %}
          {% endfor %}
          {% for title in titles if it.get('event') and it.event | lower in title %}
            {% set match.is_on = true %}
          {% endfor %}
          {% set found.holidays = found.holidays + ([it] if match.is_on else []) %}
        {% endfor %}
        {% set it = found.holidays | first | default(everyday or {}) %}
        {% set own = it.items() | selectattr(0, 'in', ['palette', 'speed', 'text', 'color', 'brightness'])
             | rejectattr(1, 'in', [none, '']) | list %}
        {% if it.get('look') %}
          {{ dict(own, effect=it.look) }}
        {% elif it.get('effect') or it.get('palette') %}
          {% set usual = dict(palette='Default', speed=128, intensity=128, colors=[], text='', brightness=255) %}
          {{ dict(usual, effect=it.get('effect') or 'Gradient', **dict(own)) }}
        {% elif own %}
          {{ dict(dict(brightness=255), effect='off', **dict(own)) }}
        {% else %}
          {{ {} }}
        {% endif %}
  - condition: "{{ chosen | count > 0 }}"
  - action: pixelbridge.borrow_lights
    target:
      entity_id: "{{ reachable }}"
    data: "{{ dict(chosen, id=loan, while_on=this.entity_id) }}"

# Each light that comes back is a run of its own.
mode: queued
max: 100
max_exceeded: silent
