// The bridge's strips: how each is doing, and adding, changing and removing one.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";

import { fire, navigate } from "../../common/events";
import { t } from "../../common/localize";
import { button, icon, iconButton, notice } from "../../components/controls";
import { askToDelete } from "../../components/dialog";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { Light } from "../../data/types";
import "./advice";
import "./findings";
import "./form";
import { amps, driverName, type Options, type StripKeys } from "./setup";
import { unfinished } from "./wizard";

const SETTING = "allow_setup: true";

type Task = { stored?: StripKeys; keys: StripKeys; options: Options };

@customElement("pixelbridge-strips-page")
export class StripsPage extends BridgeElement {
  /** With no `stored` keys, a strip is being added. */
  @state() private task?: Task;
  @state() private refusal?: string;
  @state() private added?: string;
  @state() private checked?: string;
  #hasOffered = false;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { online, info } = this.bridge.data;
    if (this.#hasOffered || !online || !info?.allow_setup) return;
    this.#hasOffered = true;
    const hasNone = !this.bridge.strips.length && !info.strips_set_aside?.length;
    if (hasNone || unfinished.has(this.bridge)) void this.begin();
  }

  /** Asks what is plugged in now. */
  private async begin(stored?: StripKeys): Promise<void> {
    this.refusal = this.added = undefined;
    try {
      const options = await this.bridge.request<Options>("setup/options");
      this.task = { stored, keys: stored ?? {}, options };
      if (this.bridge.light(stored?.id)) fire(this, "light-picked", stored?.id);
    } catch (error) {
      this.refusal = asRefusal(error).message;
    }
  }

  private readonly end = ({ detail: id }: CustomEvent<string | null>): void => {
    this.added = id && !this.task?.stored ? id : undefined;
    this.task = undefined;
    unfinished.delete(this.bridge);
    if (id) fire(this, "light-picked", id);
    void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>("h2")?.focus());
  };

  protected override render(): TemplateResult {
    const { task, bridge } = this;
    if (!task) return this.overview();
    if (!task.stored) {
      return html`<pixelbridge-strip-wizard
        .bridge=${bridge}
        .options=${task.options}
        @saved=${this.end}
        @back=${this.end}
      ></pixelbridge-strip-wizard>`;
    }
    return html`<section class="card">
      <h2 class="ellipsis">
        ${t("strips.change_named", { name: task.stored.name ?? task.stored.id ?? "" })}
      </h2>
      <pixelbridge-strip-form
        .bridge=${bridge}
        .options=${task.options}
        .stored=${task.stored}
        .keys=${task.keys}
        @changed=${({ detail: keys }: CustomEvent<StripKeys>) => (this.task = { ...task, keys })}
        @saved=${this.end}
        @back=${this.end}
      ></pixelbridge-strip-form>
    </section>`;
  }

  private overview(): TemplateResult {
    const { info } = this.bridge.data;
    const added = this.bridge.light(this.added);
    const effects = (): void => navigate(`/pixelbridge/effects${location.search}`);
    return html`<div class="stack">
      ${
        added
          ? html`<div class="notice success row wrap" role="status">
              <span class="grow">${t("strips.added", { name: added.name })}</span>
              ${button(t("strips.pick_effect"), effects, { kind: "primary" })}
            </div>`
          : nothing
      }
      ${this.refusal ? notice("error", this.refusal) : nothing}
      <section class="card">
        <div class="row">
          <h2 class="grow" tabindex="-1">${t("panel.page.strips")}</h2>
          ${info?.allow_setup ? button(t("strips.add"), () => this.begin(), { icon: "plus" }) : nothing}
        </div>
        <ul class="list">
          ${this.bridge.strips.map((strip) => this.row(strip))}
          ${info?.strips_set_aside?.map(
            ({ id, keys }) =>
              html`<li>
                ${icon("alert-outline")}
                <div class="grow">
                  <p class="ellipsis">${keys.name ?? id}</p>
                  <p class="hint">${t("strips.set_aside")}</p>
                </div>
                ${this.buttons(String(keys.name ?? id), keys)}
              </li>`,
          )}
        </ul>
        ${info?.allow_setup === undefined ? notice("info", t("common.bridge_too_old")) : nothing}
        ${info?.allow_setup === false ? notice("info", t("strips.not_allowed", { setting: SETTING })) : nothing}
      </section>
      <section class="card">
        <h2>${t("common.bridge")}</h2>
        <p class="secondary">
          ${[info?.board, `Pixelbridge ${info?.version}`].filter(Boolean).join(" · ")}
        </p>
        <pixelbridge-bridge-findings .bridge=${this.bridge}></pixelbridge-bridge-findings>
      </section>
    </div>`;
  }

  private row(strip: Light): TemplateResult {
    const isChecked = this.checked === strip.id;
    const facts = [
      t("strips.pixels", { count: strip.pixels }),
      strip.chip?.toUpperCase(),
      driverName(strip.driver ?? ""),
      strip.max_current_ma
        ? t("strips.at_most", { current: amps(strip.max_current_ma) })
        : undefined,
      strip.keys ? undefined : t("strips.from_file"),
    ];
    const check = (): unknown => (this.checked = isChecked ? undefined : strip.id);
    const canCheck = this.bridge.data.info?.allow_setup !== undefined;
    return html`<li class="wrap">
      ${icon("led-strip-variant")}
      <div class="grow">
        <p class="ellipsis">${strip.name}</p>
        <p class="hint">${facts.filter(Boolean).join(" · ")}</p>
      </div>
      <div class="row buttons">
        ${canCheck ? iconButton("stethoscope", t("strips.check_named", { name: strip.name }), check, { pressed: isChecked }) : nothing}
        ${strip.keys ? this.buttons(strip.name, strip.keys) : nothing}
      </div>
      ${
        isChecked
          ? html`<pixelbridge-strip-advice
              .bridge=${this.bridge}
              .keys=${{ id: strip.id }}
            ></pixelbridge-strip-advice>`
          : nothing
      }
    </li>`;
  }

  private buttons(name: string, keys: StripKeys): TemplateResult | typeof nothing {
    if (!this.bridge.data.info?.allow_setup) return nothing;
    const remove = (): unknown => this.bridge.request("strip/delete", { id: keys.id });
    return html`
      ${iconButton("pencil-outline", t("strips.change_named", { name }), () => this.begin(keys))}
      ${iconButton("delete-outline", t("strips.delete_named", { name }), () => askToDelete(this, name, remove, t("strips.delete_text")))}
    `;
  }

  static override styles = [
    baseStyles,
    css`
      h2 {
        outline: 0;
      }
      li {
        padding: 8px 0;
      }
      li > ha-icon {
        color: var(--secondary-text-color);
      }
      .buttons {
        gap: 0;
      }
      pixelbridge-strip-advice {
        flex-basis: 100%;
      }
    `,
  ];
}
