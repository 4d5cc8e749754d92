// What a light is doing, and changing it as its entity would.

import { html, type TemplateResult } from "lit";

import { toHex } from "../common/colors";
import { t } from "../common/localize";
import { clamp } from "../common/pixels";
import type { Bridge } from "../data/bridge";
import type { Light, LightState } from "../data/types";
import { NO_EFFECT } from "./effect-words";
import { asPercentage } from "./slider";

/** The data of the action `light.turn_on`. */
export interface TurnOn {
  brightness?: number;
  effect?: string;
  color_temp_kelvin?: number;
  rgb_color?: number[];
  rgbww_color?: number[];
}

export const hasEntity = ({ hass }: Bridge, { entity_id }: Light): boolean =>
  Boolean(entity_id && hass.states[entity_id]);

export const isAvailable = (bridge: Bridge, light: Light): boolean =>
  Boolean(bridge.data.online && bridge.stateOf(light)?.available);

export const isOn = (bridge: Bridge, light: Light): boolean =>
  isAvailable(bridge, light) && bridge.stateOf(light)?.state === "ON";

/** A light whose entity is disabled gets the bridge's own command. */
export function turnOn(bridge: Bridge, light: Light, data: TurnOn = {}): void {
  if (hasEntity(bridge, light)) return bridge.call(light, "light", "turn_on", data);
  const { brightness, effect, color_temp_kelvin: color_temp } = data;
  const color = data.rgb_color ?? data.rgbww_color;
  void bridge.command(light, { state: "ON", brightness, effect, color_temp, color });
}

export function powerSwitch(bridge: Bridge, light: Light, isEnabled: boolean): TemplateResult {
  const toggle = (): unknown =>
    hasEntity(bridge, light)
      ? bridge.call(light, "light", "toggle")
      : bridge.command(light, { state: "TOGGLE" });
  return html`<button
    class="switch"
    role="switch"
    aria-label=${light.name}
    aria-checked=${isOn(bridge, light)}
    ?disabled=${!isEnabled}
    @click=${toggle}
  ></button>`;
}

/** Such as "50%" and "Comet". */
export function statusOf(bridge: Bridge, light: Light): string[] {
  const state = bridge.stateOf(light);
  if (!state || !isAvailable(bridge, light)) return [t("controls.unavailable")];
  if (state.state !== "ON") return [t("controls.off")];
  const level = asPercentage(state.brightness);
  if (state.stream)
    return [level, t("controls.streaming", { protocol: state.stream.toUpperCase() })];
  return state.effect === NO_EFFECT ? [level] : [level, state.effect];
}

/** How its plain colour looks on a screen, as `#rrggbb`. */
export function colorOf(state: LightState | undefined): string {
  if (!state?.color || state.color_temp) return toHex(whiteOf(state?.color_temp ?? 2700));
  const { r, g, b, w = 0, c = 0 } = state.color;
  const mixed = [r, g, b].map((level) => level + w + c);
  const excess = Math.max(1, Math.max(...mixed) / 255);
  return toHex(mixed.map((level) => Math.round(level / excess)));
}

/** Tanner Helland's fit to a black body below 6600 K, which Home Assistant uses too. */
function whiteOf(kelvin: number): number[] {
  const green = 99.47 * Math.log(kelvin / 100) - 161.12;
  const blue = 138.52 * Math.log(kelvin / 100 - 10) - 305.04;
  return [255, green, blue].map((level) => Math.round(clamp(level, 0, 255)));
}
