// The controls of the effect that a light is running, wired to the bridge.

import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";

import type { Bridge } from "../data/bridge";
import type { Light } from "../data/types";
import "./effect-controls";
import { colorOf } from "./light-state";

/** Keyed, so that a half-made change never carries over to another light. */
export function runningEffectControls(
  bridge: Bridge,
  light: Light,
  { compact = false } = {},
): TemplateResult {
  const state = bridge.stateOf(light);
  return html`${keyed(
    light.id,
    html`<pixelbridge-effect-controls
      ?compact=${compact}
      .bridge=${bridge}
      .effect=${state?.effect}
      .values=${state ?? {}}
      .color=${colorOf(state)}
      @adjusted=${({ detail }: CustomEvent<object>) => bridge.command(light, detail)}
    ></pixelbridge-effect-controls>`,
  )}`;
}
