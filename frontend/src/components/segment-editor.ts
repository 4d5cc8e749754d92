// Naming, sizing, adding and deleting segments.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { fire } from "../common/events";
import { t } from "../common/localize";
import {
  type Edge,
  type Gap,
  longestGap,
  moveEdge,
  saveSpans,
  type Span,
  spansOf,
  stripOf,
  whyFixed,
} from "../data/segment-plan";
import type { Light } from "../data/types";
import { button, icon } from "./controls";
import { LightElement } from "./element";
import { baseStyles } from "./styles";

/** People count the last pixel, not the edge after it. */
const pixelAt = ({ ranges: [{ start, length }] }: Light, edge: Edge): string =>
  String(edge === "start" ? start : start + length - 1);

/** Fires `light-picked` for a new segment, and for the strip after a deletion.
 *
 * Its children are shown among its buttons.
 */
@customElement("pixelbridge-segment-editor")
export class SegmentEditor extends LightElement {
  @state() private isNaming = false;
  @state() private isBusy = false;
  @state() private isArmed = false;

  #created?: string;

  private get strip(): Light {
    return stripOf(this.bridge, this.light);
  }

  private get spans(): Span[] {
    return spansOf(this.bridge, this.strip);
  }

  private get gap(): Gap | undefined {
    return longestGap(this.spans, this.strip.pixels);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("light") && changed.get("light")?.id !== this.light.id) {
      this.isNaming = this.isArmed = false;
    }
    if (!this.gap) this.isNaming = false;
  }

  protected override render(): TemplateResult {
    const { light, gap } = this;
    if (this.isNaming && gap) return this.naming(gap);
    const canDelete = light.strip && light.source === "runtime";
    return html`<div class="stack">
      ${light.strip ? keyed(light.id, this.fields()) : nothing}
      ${this.hint ? html`<p class="hint">${this.hint}</p>` : nothing}
      <div class="row wrap">
        <button id="add" class="button" ?disabled=${!gap} @click=${() => this.askName(true)}>
          ${icon("plus")}${t("segment.add")}
        </button>
        <slot></slot>
        ${
          canDelete
            ? html`<button
                class="button danger"
                @click=${this.confirmDelete}
                @blur=${() => (this.isArmed = false)}
              >
                ${t(this.isArmed ? "segment.really_delete" : "common.delete")}
              </button>`
            : nothing
        }
      </div>
    </div>`;
  }

  protected override updated(): void {
    if (this.#created !== this.light.id) return;
    this.#created = undefined;
    this.focusOn("start");
  }

  private get hint(): string {
    const fixed = whyFixed(this.light);
    const ofSegment = fixed ? t(`segment.fixed.${fixed}`) : t("segment.drag");
    const ofStrip = this.spans.length ? t("segment.choose") : "";
    return `${this.light.strip ? ofSegment : ofStrip} ${this.gap ? "" : t("segment.full")}`.trim();
  }

  private fields(): TemplateResult {
    const { light } = this;
    const edgeField = (edge: Edge, label: string): TemplateResult =>
      html`<label class="field"
        ><span>${label}</span>
        <input
          id=${edge}
          type="number"
          min="0"
          .value=${pixelAt(light, edge)}
          ?disabled=${Boolean(whyFixed(light))}
          @change=${(event: Event) => this.place(edge, event.target as HTMLInputElement)}
        />
      </label>`;
    return html`<div class="fields">
      <label class="field wide"
        ><span>${t("common.name")}</span>
        <input
          maxlength="100"
          .value=${light.name}
          ?disabled=${light.source !== "runtime"}
          @change=${(event: Event) => this.rename(event.target as HTMLInputElement)}
        />
      </label>
      ${
        light.ranges.length > 1
          ? nothing
          : [edgeField("start", t("segment.first")), edgeField("end", t("segment.last"))]
      }
    </div>`;
  }

  // The name comes first, since the segment's id and entity id are made from it, once.
  private naming({ start, length }: Gap): TemplateResult {
    const values = { count: length, first: start, last: start + length - 1 };
    const escape = ({ key }: KeyboardEvent): unknown => key === "Escape" && this.askName(false);
    return html`<form class="stack" @submit=${this.create} @keydown=${escape}>
      <label class="field"
        ><span>${t("segment.new_name")}</span>
        <input id="new" name="name" maxlength="100" required pattern=".*\\S.*" autocomplete="off" />
      </label>
      <p class="hint">${t("segment.gets", values)}</p>
      <div class="row end">
        ${button(t("common.cancel"), () => this.askName(false), { kind: "plain" })}
        <button class="button primary" aria-disabled=${this.isBusy}>${t("segment.create")}</button>
      </div>
    </form>`;
  }

  private focusOn(id: string): void {
    this.shadowRoot?.getElementById(id)?.focus();
  }

  private async askName(isNaming: boolean): Promise<void> {
    this.isNaming = isNaming;
    await this.updateComplete;
    this.focusOn(isNaming ? "new" : "add");
  }

  private async place(edge: Edge, input: HTMLInputElement): Promise<void> {
    const { bridge, light, spans } = this;
    const position = input.valueAsNumber + (edge === "end" ? 1 : 0);
    if (Number.isInteger(position)) {
      await saveSpans(bridge, spans, moveEdge(spans, light.id, edge, position, this.strip.pixels));
    }
    input.value = pixelAt(bridge.light(light.id) ?? light, edge);
  }

  private async rename(input: HTMLInputElement): Promise<void> {
    const { bridge, light } = this;
    const isDone = await bridge.attempt("segment/update", { id: light.id, name: input.value });
    if (!isDone) input.value = light.name;
  }

  private readonly create = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (this.isBusy) return;
    const name = (new FormData(event.target as HTMLFormElement).get("name") as string).trim();
    const keys = { name, strip: this.strip.id, ...this.gap };
    this.isBusy = true;
    const answer = await this.bridge.attempt<{ id: string }>("segment/create", keys);
    this.isBusy = false;
    if (!answer) return;
    this.isNaming = false;
    this.#created = answer.id;
    fire(this, "light-picked", answer.id);
  };

  private readonly confirmDelete = async (): Promise<void> => {
    const { light, strip } = this;
    this.isArmed = !this.isArmed;
    if (this.isArmed || !(await this.bridge.attempt("segment/delete", { id: light.id }))) return;
    fire(this, "light-picked", strip.id);
    await this.askName(false);
  };

  static override styles = [
    baseStyles,
    css`
      .fields {
        grid-template-columns: 1fr 1fr;
      }
      .wide {
        grid-column: 1 / -1;
      }
      .danger {
        margin-inline-start: auto;
      }
      input:disabled {
        opacity: 0.7;
      }
    `,
  ];
}
