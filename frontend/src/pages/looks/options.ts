// What is saved with a look: which lights it sets, and its transition.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";

import { t } from "../../common/localize";
import { button } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { matches, searchField, searchStyles } from "../../components/search";
import { baseStyles } from "../../components/styles";
import { transitionFields } from "../../components/transition-fields";
import type { Bridge } from "../../data/bridge";
import { Refusal } from "../../data/requests";
import type { Light, Transition } from "../../data/types";

const MOST_WITHOUT_SEARCH = 8;

export interface LookOptions extends Transition {
  /** Without it, every light. */
  lights?: string[];
}

/** Whether it is a segment that those strips include. */
const isIncluded = (light: Light, ids: readonly string[]): boolean =>
  Boolean(light.strip) && light.ranges.every(({ strip }) => ids.includes(strip));

/** Those that still exist, less the segments that their strips stand for. */
export const lightsAmong = (bridge: Bridge, ids: readonly string[]): Light[] =>
  bridge.data.lights.filter((light) => ids.includes(light.id) && !isIncluded(light, ids));

export function describeLights(bridge: Bridge, ids?: readonly string[]): string {
  if (!ids || bridge.strips.every(({ id }) => ids.includes(id))) return t("looks.all_lights");
  const names = lightsAmong(bridge, ids).map(({ name }) => name);
  return names.join(", ") || t("looks.no_lights");
}

export async function saveLook(bridge: Bridge, name: string, options: LookOptions): Promise<void> {
  const lights = options.lights && lightsAmong(bridge, options.lights).map(({ id }) => id);
  if (lights?.length === 0) throw new Refusal("no_lights", t("looks.choose_a_light"));
  const transition = options.transition ?? undefined;
  const transition_style = options.transition_style ?? undefined;
  await bridge.request("look/save", { name, lights, transition, transition_style });
}

/** It writes the user's choices into `options`. */
@customElement("pixelbridge-look-options")
export class LookOptionsForm extends BridgeElement {
  @property({ attribute: false }) options!: LookOptions;
  @state() private query = "";

  protected override render(): TemplateResult {
    const { bridge, options } = this;
    const chosen = options.lights ?? bridge.strips.map(({ id }) => id);
    return html`<div class="stack">
      ${
        bridge.data.lights.length > 1 || !lightsAmong(bridge, chosen).length
          ? html`<fieldset>
              <legend class="hint">${t("looks.which_lights")}</legend>
              ${bridge.data.lights.length > MOST_WITHOUT_SEARCH ? this.many(chosen) : this.checkboxes(bridge.data.lights, chosen)}
            </fieldset>`
          : nothing
      }
      ${
        bridge.data.info?.transition_styles
          ? html`<div class="fields">${transitionFields(bridge, options, this.change)}</div>`
          : nothing
      }
    </div>`;
  }

  private readonly change = (changed: LookOptions): void => {
    Object.assign(this.options, changed);
    this.requestUpdate();
  };

  /** The strips come first, as each stands for all of its segments. */
  private many(chosen: readonly string[]): TemplateResult {
    const { strips, data } = this.bridge;
    const found = [...strips, ...data.lights.filter(({ strip }) => strip)].filter(({ name }) =>
      matches(this.query, name),
    );
    return html`<div class="row tools">
        ${searchField(t("looks.search_lights"), this.query, (query) => (this.query = query))}
        ${button(t("looks.tick_all"), () => this.change({ lights: undefined }), { kind: "plain" })}
        ${button(t("looks.tick_none"), () => this.change({ lights: [] }), { kind: "plain" })}
      </div>
      ${found.length ? this.checkboxes(found, chosen) : html`<p class="empty" role="status">${t("looks.no_light_found")}</p>`}`;
  }

  private checkboxes(lights: readonly Light[], chosen: readonly string[]): TemplateResult {
    return html`<div class="row wrap lights">
      ${lights.map((light) => this.checkbox(light, chosen))}
    </div>`;
  }

  private checkbox(light: Light, chosen: readonly string[]): TemplateResult {
    const { bridge } = this;
    const isChosen = chosen.includes(light.id) || isIncluded(light, chosen);
    const flip = (): void => {
      // Leaving one segment out of a strip leaves its other segments in.
      const all = bridge.data.lights.filter(
        (it) => chosen.includes(it.id) || isIncluded(it, chosen),
      );
      const liesOn = (segment: Light, { id }: Light): boolean =>
        segment.ranges.some(({ strip }) => strip === id);
      const others = all.filter((it) => it !== light && !liesOn(light, it) && !liesOn(it, light));
      this.change({ lights: (isChosen ? others : [...all, light]).map(({ id }) => id) });
    };
    return html`<label class="row">
      <input type="checkbox" .checked=${live(isChosen)} @change=${flip} />
      <span class="ellipsis">${light.name}</span>
    </label>`;
  }

  static override styles = [
    baseStyles,
    searchStyles,
    css`
      fieldset {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      legend {
        padding: 0 0 4px;
      }
      .tools {
        gap: 0;
        margin-bottom: 8px;
      }
      .tools .button {
        padding-inline: 10px;
      }
      /* Half a row shows that there are more. */
      .lights {
        max-height: 194px;
        overflow-y: auto;
      }
      fieldset label {
        min-height: 36px;
        padding: 0 12px 0 10px;
        border-radius: 8px;
        background: var(--fill);
        cursor: pointer;
      }
      fieldset label:has(:checked) {
        background: var(--tint);
      }
      [type="checkbox"] {
        flex: none;
        width: 18px;
        height: 18px;
        accent-color: var(--accent-fill);
      }
    `,
  ];
}
