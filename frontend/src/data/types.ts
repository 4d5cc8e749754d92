// What the integration sends of a bridge. docs/mqtt.md describes the keys.

export interface Color {
  r: number;
  g: number;
  b: number;
  w?: number;
  c?: number;
}

/** A run of pixels on one strip. `skip` has the strip's dead pixels too. */
export interface PixelRange {
  strip: string;
  start: number;
  length: number;
  reverse?: boolean;
  skip: number[];
}

export interface Matrix {
  width: number;
  height: number;
  serpentine: boolean;
  start: "top_left" | "top_right" | "bottom_left" | "bottom_right";
  vertical: boolean;
  rotation: number;
}

export type Source = "config" | "runtime";

/** A strip or a segment. */
export interface Light {
  id: string;
  /** As Home Assistant shows it. */
  name: string;
  entity_id: string | null;
  pixels: number;
  ranges: PixelRange[];
  /** Only a segment has one: the strip of its first range. */
  strip?: string;
  source?: Source;
  white: boolean;
  whites?: { warm: number; cold: number } | null;
  matrix: Matrix | null;
  map?: { kind: string; dimensions: number; source: Source; digest?: string } | null;
  width: number;
  height: number;
  effect_list: number;
  /** Its favourites. */
  effects: string[];
  reverse?: boolean;
  mirror?: boolean;
  grouping?: number;
  spacing?: number;
  offset?: number;
  transition_style?: string | null;
  transition_style_off?: string | null;
  transition_on?: number | null;
  transition_off?: number | null;
  transition_steps?: number | null;
  chip?: string;
  driver?: string;
  max_current_ma?: number | null;
  /** Of a strip that was made at run time, as `strip/update` takes them. Only in the panel. */
  keys?: Record<string, unknown>;
}

/** An effect's controls. One is null while the parts of a light disagree on it. */
export interface Controls {
  speed: number | null;
  intensity: number | null;
  palette: string | null;
  colors: (Color | number[])[] | null;
  reverse: boolean | null;
  text: string | null;
  duration: number | null;
  music?: string | null;
  picture?: string | null;
}

export interface Layer extends Partial<Controls> {
  effect?: string;
  color?: Color;
  blend?: string;
  opacity?: number;
  [other: string]: unknown;
}

export interface LightState extends Controls {
  state: "ON" | "OFF";
  brightness: number;
  color_mode: string;
  color?: Color;
  color_temp?: number;
  effect: string;
  layers?: Layer[] | null;
  available: boolean;
  stream: string | null;
  overlays: string[];
  playlist: string | null;
}

export interface Effect {
  name: string;
  family?: string;
  description?: string;
  strobe?: boolean;
  matrix?: boolean;
  spatial?: boolean;
  /** The label of each control that it uses. `colors` has a list of them. */
  controls?: Partial<Record<string, string | string[]>>;
}

export interface Transition {
  transition?: number | null;
  transition_style?: string | null;
}

export interface Look extends Transition {
  id: string;
  name: string;
  lights: string[];
  /** How often it was saved over since the bridge started. */
  revision?: number;
}

export interface Step extends Transition {
  look: string;
  duration: number;
}

export interface Playlist {
  id: string;
  name: string;
  steps: Step[];
  repeat: boolean;
  shuffle: boolean;
  resume?: boolean;
  times?: number;
}

export interface Finding {
  id: string;
  severity: "warning" | "error";
  message: string;
  fix: string;
}

/** The keys of the bridge's `info` that are not among those of `BridgeData`. Only in the panel. */
export interface Info {
  id: string;
  name: string;
  version: string;
  board: string | null;
  findings: Finding[];
  languages?: string[];
  audio?: { source: string; microphone: boolean } | null;
  allow_setup?: boolean;
  strips_set_aside?: { id: string; keys: Record<string, unknown>; reason: string }[];
  transition_styles?: string[];
  blends?: string[];
  own_palettes?: Record<string, { source: Source; colors: unknown[] }>;
  pictures?: { name: string; width: number; height: number; frames: number }[];
}

/** The retained topic `audio`. */
export interface Sound {
  listening: boolean;
  detect: boolean;
  sensitivity: number;
  delay_ms: number;
  open: boolean;
  playing: boolean | null;
  bpm: number | null;
}

export interface BridgeData {
  online: boolean;
  /** Whether it has a source of sound. */
  audio: boolean;
  /** Each strip, then its segments in the order of their pixels. A card gets one strip. */
  lights: Light[];
  states: Record<string, LightState | null | undefined>;
  effects: Effect[];
  effect_lists: string[][];
  palettes: Record<string, string[]>;
  saved_pictures: string[];
  looks: Look[];
  playlists: Playlist[];
  info?: Info;
  sound?: Sound | null;
}

/** Each strip's pixels in wire order, as three sRGB bytes. */
export type Frames = Record<string, Uint8Array | undefined>;
