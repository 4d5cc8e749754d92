// Moving in from WLED: its files, the strips that they describe, and what they would become.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { fire, navigate } from "../../common/events";
import type { Stop } from "../../common/listeners";
import { t } from "../../common/localize";
import { button, notice, selectField, textField, toggleRow } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import type { Light } from "../../data/types";
import { Draft } from "./draft";
import "./entries";
import { filesCard, filesStyles } from "./files-card";
import "./proposal";
import { countMade, inWords, type Report, tally } from "./report";

const MOST_PREFIX_LENGTH = 30;

const open = (page: string): void => navigate(`/pixelbridge/${page}${location.search}`);

@customElement("pixelbridge-wled-page")
export class WledPage extends BridgeElement {
  @property({ attribute: false }) light?: Light;
  @state() private isDraggedOver = false;
  /** The id of the light that was made here. */
  @state() private made?: string;

  #stop?: Stop;

  private get draft(): Draft {
    return Draft.of(this.bridge);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
    this.#stop = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isConnected) return;
    this.#stop ??= this.draft.changes.add(() => this.requestUpdate());
    this.draft.follow(this.light);
  }

  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const { choices, report, refusal, isStale } = this.draft;
    // The key came in the same release as the import.
    if (bridge.data.info?.allow_setup === undefined)
      return notice("info", t("common.bridge_too_old"));
    const hasEntries = choices.files.some(({ kind }) => kind !== "config");
    const made = bridge.light(this.made);
    return html`<div
      class="stack"
      aria-busy=${isStale}
      @dragover=${this.drag}
      @dragleave=${this.drag}
      @drop=${this.drag}
    >
      ${filesCard(this.draft, this.isDraggedOver)}
      ${report?.config ? this.stripsCard(report.config, !light || !hasEntries) : nothing}
      ${made ? notice("success", t("strips.added", { name: made.name })) : nothing}
      ${hasEntries && light ? this.importCard(light) : refusal && notice("error", refusal)}
      ${
        hasEntries && !light && choices.files.every(({ kind }) => kind !== "config")
          ? html`<div class="notice row wrap" role="status">
              <span class="words">${t("wled.no_light")}</span>
              ${button(t("strips.add"), () => open("strips"))}
            </div>`
          : nothing
      }
    </div>`;
  }

  private readonly drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.isDraggedOver = event.type === "dragover";
    if (event.type === "drop") void this.draft.add([...event.dataTransfer.files]);
  };

  private stripsCard(config: NonNullable<Report["config"]>, isNeeded: boolean): TemplateResult {
    const { bridge } = this;
    return html`<details class="card strips" ?open=${isNeeded}>
      <summary>${this.light ? t("wled.strips_optional") : t("wled.strips_needed")}</summary>
      <div class="stack">
        ${
          bridge.data.info?.allow_setup
            ? nothing
            : notice("info", t("strips.not_allowed", { setting: "allow_setup: true" }))
        }
        <div class="columns">
          ${(["pi", "ddp"] as const).map(
            (way) =>
              html`<pixelbridge-wled-proposal
                .bridge=${bridge}
                .way=${way}
                .proposal=${config[way]}
                @made=${this.takeLight}
              ></pixelbridge-wled-proposal>`,
          )}
        </div>
      </div>
    </details>`;
  }

  private readonly takeLight = ({ detail: id }: CustomEvent<string>): void => {
    this.made = id;
    this.renderRoot.querySelector(".strips")?.removeAttribute("open");
    fire(this, "light-picked", id);
    void this.focusOn(".strips summary");
  };

  private importCard(light: Light): TemplateResult {
    const { draft } = this;
    const { report, refusal, choices } = draft;
    const lights = this.bridge.data.lights.map(({ id, name }) => ({ value: id, label: name }));
    const pick = (id: string): void => fire(this, "light-picked", id);
    const setPrefix = (prefix: string): void => draft.choose({ prefix });
    return html`<section class="card">
      <div>
        <h2>${t("wled.preview")}</h2>
        <p class="secondary" role="status">${report ? tally(report) : nothing}</p>
      </div>
      <div class="fields">
        ${selectField(t("wled.import_to"), light.id, lights, pick)}
        ${textField(t("wled.prefix"), choices.prefix, setPrefix, { maxlength: MOST_PREFIX_LENGTH })}
      </div>
      ${this.switches()}
      ${
        report?.light
          ? html`<pixelbridge-wled-entries
                .entries=${report.entries}
                .skip=${choices.skip}
                @skipped=${({ detail: skip }: CustomEvent<string[]>) => draft.choose({ skip })}
              >
              </pixelbridge-wled-entries>
              ${this.foot(report, light)}`
          : refusal
            ? notice("error", refusal)
            : html`<p class="empty">${t("common.loading")}</p>`
      }
    </section>`;
  }

  /** Each is offered only where it would change something. */
  private switches(): TemplateResult {
    const { draft } = this;
    const { notes = [], counts } = draft.report ?? {};
    const size = notes.find(({ code }) => code === "size_differs" || code === "scaled");
    const { scale, replace } = draft.choices;
    const canScale =
      scale || size?.code === "size_differs" || (draft.isStale && this.hasSwitch("scale"));
    const canReplace =
      replace || Boolean(counts?.clashes) || (draft.isStale && this.hasSwitch("replace"));
    const row = (key: "scale" | "replace", hint?: string): TemplateResult =>
      html`<div class=${key}>
        ${toggleRow(t(`wled.switch.${key}`), draft.choices[key], (on) => draft.choose({ [key]: on }), hint)}
      </div>`;
    return html`
      ${canScale ? row("scale", size && inWords(size)) : nothing}
      ${canReplace ? row("replace", t("wled.replace_hint")) : nothing}
      ${notes.map((note) => (canScale && note === size ? nothing : notice("info", inWords(note))))}
    `;
  }

  /** One that was just switched off stays until the next report says whether it is needed. */
  private hasSwitch(key: string): boolean {
    return this.renderRoot.querySelector(`.${key}`) !== null;
  }

  private foot(report: Report, light: Light): TemplateResult {
    const { draft } = this;
    const { outcome } = draft;
    const count = countMade(report);
    if (outcome && "count" in outcome && (draft.isStale || !count)) {
      return html`<footer>
        <div class="notice success row wrap" role="status">
          <span class="words">${t("wled.imported", outcome)}</span>
          ${button(t("wled.see_looks"), () => open("looks"), { kind: "primary" })}
        </div>
      </footer>`;
    }
    const start = async (): Promise<void> => {
      await draft.importTo(light);
      await this.focusOn("footer button");
    };
    const label = count ? t("wled.import", { count }) : t("wled.nothing_new");
    const disabled = draft.isStale || draft.isImporting || !count || report.refusal !== null;
    return html`<footer class="stack">
      ${report.refusal ? notice("error", `${report.refusal.message} ${t("wled.leave_some")}`) : nothing}
      ${outcome && "error" in outcome ? notice("error", outcome.error) : nothing}
      <div class="row end">
        ${button(label, start, { kind: "primary", icon: "import", disabled })}
      </div>
    </footer>`;
  }

  private async focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  static override styles = [
    baseStyles,
    filesStyles,
    css`
      .strips {
        display: block;
        padding-block: 8px;
      }
      .strips > .stack {
        padding: 4px 0 8px;
      }
      .words {
        flex: 1 1 200px;
      }
      footer {
        position: sticky;
        bottom: 0;
        margin: 0 -16px -16px;
        padding: 12px 16px;
        border-top: 1px solid var(--divider-color);
        border-radius: inherit;
        border-start-start-radius: 0;
        border-start-end-radius: 0;
        background: var(--card-background-color);
      }
    `,
  ];
}
