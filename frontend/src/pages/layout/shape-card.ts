// The shape of the chosen light: a drawing of it, and the ways to give it another.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";

import { download } from "../../common/download";
import { lookUp, t } from "../../common/localize";
import { button, fileButton, notice } from "../../components/controls";
import { ask } from "../../components/dialog";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { Code } from "./decoder/find-pixels";
import type { Move } from "./drawing";
import "./drawing";
import "./filming";
import { askGrid } from "./grid-dialog";
import { askCone, askFile, askRings } from "./map-dialogs";
import { csvOf, isWrapped, type LightMap, pixelCount, type Place, rowsOf, viewKey } from "./places";
import type { Panels } from "./wiring";

// A pixel of any other kind is held by its grid.
const MOVABLE = ["points", "rings", "cone"];

/** It serves one light. Another needs a new element. */
@customElement("pixelbridge-shape-card")
export class ShapeCard extends LightElement {
  @state() private map?: LightMap;
  @state() private trouble?: string;
  /** The places, once a pixel has been moved, until that is saved. */
  @state() private draft?: (Place | null)[];
  /** Only while a map is being filmed. */
  @state() private code?: Code;

  #loadedFor?: string;

  protected override willUpdate(): void {
    const { map, matrix, ranges, reverse } = this.light;
    const { online } = this.bridge.data;
    const shape = JSON.stringify([map, matrix, ranges, reverse, online]);
    if (shape !== this.#loadedFor) {
      this.#loadedFor = shape;
      if (online) void this.load(shape);
    }
    if (this.draft?.length !== pixelCount(this.light)) this.draft = undefined;
  }

  private async load(shape = this.#loadedFor): Promise<void> {
    try {
      const map = await this.bridge.request<LightMap>("map/get", { light: this.light.id });
      if (shape === this.#loadedFor) [this.map, this.trouble] = [map, undefined];
    } catch (error) {
      if (shape === this.#loadedFor) this.trouble = asRefusal(error).message;
    }
  }

  private get kind(): string {
    const { map, matrix } = this.light;
    const panels = this.map?.keys?.panels as Partial<Panels> | undefined;
    const isOnePanel = panels?.across === 1 && (panels.down ?? 1) === 1;
    return map && !isOnePanel ? map.kind : (map ?? matrix) ? "matrix" : "line";
  }

  /** Where its map or matrix comes from, if it has one. */
  private get source(): string | undefined {
    const { map, matrix, strip, source } = this.light;
    return map?.source ?? (matrix ? (strip ? source : "config") : undefined);
  }

  protected override render(): TemplateResult {
    const { bridge, light, code, map, kind } = this;
    if (code) {
      return html`<pixelbridge-filming
        class="card"
        .bridge=${bridge}
        .light=${light}
        .code=${code}
        @closed=${this.stopFilming}
      ></pixelbridge-filming>`;
    }
    const size = { width: light.width, height: light.height };
    return html`<section class="card">
      <h2 tabindex="-1">${t("layout.shape_of", { name: light.name })}</h2>
      <p class="secondary">
        ${lookUp(`layout.is.${kind}`) ? t(`layout.is.${kind}`, size) : nothing}
        ${this.source === "config" ? t("layout.from_config") : nothing}
      </p>
      ${this.trouble ? notice("warning", this.trouble) : nothing}
      ${map && kind !== "line" ? this.drawing(map) : nothing}
      ${map && !this.draft ? this.choices(map) : nothing}
    </section>`;
  }

  private drawing(map: LightMap): TemplateResult {
    const places = this.draft ?? map.places;
    const move = ({ detail: { row, place } }: CustomEvent<Move>): void => {
      this.draft = places.with(row, place);
    };
    const save = async (): Promise<void> => {
      const keys = { points: rowsOf(places), ...viewKey(isWrapped(map.keys)) };
      if (!(await this.bridge.attempt("map/set", { light: this.light.id, map: keys }))) return;
      await this.load();
      this.dropDraft();
    };
    const saveFile = (): void => download(`${this.light.id}.csv`, csvOf(places), "text/csv");
    return html`<pixelbridge-map-drawing
        .places=${places}
        ?movable=${MOVABLE.includes(this.kind)}
        @moved=${move}
      ></pixelbridge-map-drawing>
      <div class="row wrap end">
        ${
          this.draft
            ? html`${button(t("layout.discard"), this.dropDraft, { kind: "plain" })}
              ${button(t("common.save"), save, { kind: "primary" })}`
            : html`${button(t("layout.download"), saveFile, { kind: "plain", icon: "download" })}
              ${
                this.source === "runtime"
                  ? button(t("layout.remove"), this.askToRemove, { kind: "danger" })
                  : nothing
              }`
        }
      </div>`;
  }

  private choices({ keys }: LightMap): TemplateResult {
    const choice = (kind: string, icon: string, open: () => unknown): TemplateResult =>
      button(t(`layout.shape.${kind}`), open, { icon });
    const accept = ".csv,.tsv,.txt,.json,text/*";
    return html`<h3>${t(this.kind === "line" ? "layout.give_shape" : "layout.change_shape")}</h3>
      <div class="choices">
        ${choice("matrix", "grid", () => askGrid(this, keys, false))}
        ${choice("panels", "view-grid-outline", () => askGrid(this, keys, true))}
        ${choice("rings", "circle-double", () => askRings(this, keys))}
        ${choice("cone", "pine-tree", () => askCone(this, keys))}
        ${fileButton(t("layout.shape.file"), ([file]) => askFile(this, file), { accept })}
        ${choice("film", "cellphone", this.startFilming)}
      </div>
      <p class="hint">${t("layout.choices_hint")}</p>`;
  }

  /** For when the button that had the focus goes. */
  private async focusHeading(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector("h2")?.focus();
  }

  private readonly dropDraft = (): void => {
    this.draft = undefined;
    void this.focusHeading();
  };

  private readonly startFilming = async (): Promise<void> => {
    this.code = await this.bridge.attempt<Code>("map/code", { light: this.light.id });
  };

  private readonly stopFilming = (): void => {
    this.code = undefined;
    void this.focusHeading();
  };

  private readonly askToRemove = async (): Promise<void> => {
    const { bridge, light } = this;
    const isGone = await ask(this, {
      heading: t("layout.remove_shape", { name: light.name }),
      action: t("layout.remove"),
      danger: true,
      content: () => html`<p>${t("common.cannot_undo")}</p>`,
      submit: () =>
        light.map
          ? bridge.request("map/set", { light: light.id, map: null })
          : bridge.request("segment/update", { id: light.id, matrix: null }),
    });
    if (isGone) await this.focusHeading();
  };

  static override styles = [
    baseStyles,
    css`
      h2 {
        overflow-wrap: anywhere;
      }
      h2:focus-visible {
        outline: 0;
      }
      .choices {
        display: grid;
        grid-template-columns: repeat(3, 1fr);
        gap: 8px;
      }
      .choices .button {
        flex-direction: column;
        justify-content: start;
        min-width: 0;
        padding: 12px 4px;
        border-radius: var(--radius);
        --mdc-icon-size: 24px;
      }
    `,
  ];
}
