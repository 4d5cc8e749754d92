// The segments of the chosen light's strip, and how the chosen one runs.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { t } from "../../common/localize";
import { button, numberField, toggleRow } from "../../components/controls";
import { LightElement } from "../../components/element";
import "../../components/segment-bar";
import "../../components/segment-editor";
import { baseStyles } from "../../components/styles";
import { longestGap, spansOf, stripOf } from "../../data/segment-plan";
import { askRanges, askToSplit } from "./segment-dialogs";

@customElement("pixelbridge-segments-card")
export class SegmentsCard extends LightElement {
  /** Each makes the fields anew, which takes back what was typed. */
  @state() private refusals = 0;

  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const strip = stripOf(bridge, light);
    const spans = spansOf(bridge, strip);
    const gap = longestGap(spans, strip.pixels);
    return html`<section class="card">
      <h2>${t("layout.segments")}</h2>
      ${
        spans.length
          ? html`<pixelbridge-segment-bar editing .bridge=${bridge} .light=${light}>
            </pixelbridge-segment-bar>`
          : html`<p class="secondary">${t("layout.no_segments")}</p>`
      }
      <pixelbridge-segment-editor .bridge=${bridge} .light=${light}>
        ${
          gap && gap.length > 1 && !light.strip
            ? button(t("layout.split"), () => askToSplit(this, gap), {
                icon: "view-column-outline",
              })
            : nothing
        }
      </pixelbridge-segment-editor>
      ${light.strip ? keyed(`${light.id} ${this.refusals}`, this.options()) : nothing}
    </section>`;
  }

  private options(): TemplateResult {
    const { light } = this;
    const flag = (key: "reverse" | "mirror"): TemplateResult => {
      const [label, hint] = [t(`layout.option.${key}`), t(`layout.option.${key}_hint`)];
      return toggleRow(label, light[key] ?? false, (on) => this.change({ [key]: on }), hint);
    };
    const count = (key: "grouping" | "spacing" | "offset", min?: number): TemplateResult => {
      const change = (value: number | null): unknown => this.change({ [key]: value ?? min ?? 0 });
      return numberField(t(`layout.option.${key}`), light[key], change, { min });
    };
    return html`<fieldset class="stack" ?disabled=${light.source !== "runtime"}>
      ${flag("reverse")} ${light.map ? nothing : flag("mirror")}
      ${
        (light.map ?? light.matrix)
          ? nothing
          : html`<div class="fields">
                ${count("grouping", 1)} ${count("spacing", 0)} ${count("offset")}
              </div>
              <p class="hint">${t("layout.option.numbers_hint")}</p>`
      }
      <div class="row">
        <span class="grow"
          >${t("layout.ranges")}<br /><span class="hint">${this.ranges}</span></span
        >
        ${button(t("layout.edit_ranges"), () => askRanges(this), { kind: "plain" })}
      </div>
    </fieldset>`;
  }

  private get ranges(): string {
    const described = this.light.ranges.map(({ strip, start, length, reverse }) => {
      const ends = [start, start + length - 1];
      const [first, last] = reverse ? ends.reverse() : ends;
      return t("layout.range_of", { first, last, strip: this.bridge.light(strip)?.name ?? strip });
    });
    return described.join(" · ");
  }

  private async change(keys: object): Promise<void> {
    const answer = await this.bridge.attempt("segment/update", { id: this.light.id, ...keys });
    if (!answer) this.refusals++;
  }

  static override styles = [
    baseStyles,
    css`
      pixelbridge-segment-bar {
        padding: 24px 24px 16px;
        border-radius: var(--radius);
        background: var(--stage);
      }
      fieldset {
        margin: 0;
        padding: 12px 0 0;
        border: 0;
        border-top: 1px solid var(--divider-color);
      }
      fieldset:disabled {
        opacity: 1;
      }
      .fields {
        grid-template-columns: repeat(3, 1fr);
      }
    `,
  ];
}
