// One palette being edited: its gradient, and what can be done with it.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { emit, notify } from "../../common/events";
import { t } from "../../common/localize";
import { button, iconButton, notice, textField, toggleRow } from "../../components/controls";
import { ask, askToDelete } from "../../components/dialog";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { Source } from "../../data/types";
import { type Draft, isChanged, revisionOf } from "./draft";
import { type Selection, toWritten } from "./gradient";
import "./gradient-editor";
import { sameName } from "./names";
import { Trial } from "./trial";

/** Sends `drafted`, with the new `Draft`. */
@customElement("pixelbridge-palette-editor")
export class PaletteEditor extends LightElement {
  @property({ attribute: false }) draft!: Draft;
  @state() private index = 0;
  @state() private isTrying = false;
  @state() private isSaving = false;

  #trial?: Trial;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.isTrying = false;
    this.#endTrial();
  }

  protected override render(): TemplateResult {
    const { draft, light } = this;
    const { name, gradient } = draft;
    const source = this.sourceOf(name);
    const hasChanges = isChanged(draft);
    const selection = { gradient, index: Math.min(this.index, gradient.stops.length - 1) };
    return html`<section class="card">
      <div class="row">
        <div class="grow">
          <h2 class="ellipsis">${name ?? t("palettes.new")}</h2>
          <p class="hint" role="status">
            ${hasChanges || !source ? t("palettes.unsaved") : t(`palettes.source.${source}`)}
          </p>
        </div>
        ${hasChanges ? iconButton("undo", t("palettes.revert"), () => this.revert()) : nothing}
        ${
          name && source === "runtime"
            ? button(t("common.delete"), () => this.delete(name), { kind: "danger" })
            : nothing
        }
      </div>
      ${
        hasChanges && !this.isSaving && draft.revision !== revisionOf(this.bridge, name)
          ? notice("warning", t("palettes.changed_elsewhere"))
          : nothing
      }
      <pixelbridge-gradient-editor
        .selection=${selection}
        @edited=${this.edited}
      ></pixelbridge-gradient-editor>
      ${toggleRow(t("palettes.try", { light: light.name }), this.isTrying, (on) => (this.isTrying = on), t("palettes.try_hint"))}
      <div class="row wrap end">
        ${
          name && source && !hasChanges
            ? button(t("palettes.use", { light: light.name }), () => this.use(name))
            : nothing
        }
        ${button(t("palettes.save_as"), () => this.saveAs(), {
          kind: !source || (hasChanges && source !== "runtime") ? "primary" : undefined,
        })}
        ${
          name && source === "runtime" && hasChanges
            ? button(
                t("common.save"),
                () => this.save(name).catch((error: unknown) => notify(asRefusal(error).message)),
                { kind: "primary" },
              )
            : nothing
        }
      </div>
    </section>`;
  }

  protected override updated(): void {
    if (!this.isTrying || this.#trial?.lightId !== this.light.id) this.#endTrial();
    if (!this.isTrying) return;
    this.#trial ??= new Trial(this.bridge, this.light.id, () => (this.isTrying = false));
    this.#trial.show(this.draft.gradient);
  }

  #endTrial(): void {
    this.#trial?.show();
    this.#trial = undefined;
  }

  /** Nothing if the bridge has no such palette. */
  private sourceOf(name: string | null): Source | "built_in" | undefined {
    if (name === null || !revisionOf(this.bridge, name)) return undefined;
    return this.bridge.data.info?.own_palettes?.[name]?.source ?? "built_in";
  }

  private readonly edited = ({ detail: { gradient, index } }: CustomEvent<Selection>): void => {
    this.index = index;
    emit(this, "drafted", { ...this.draft, gradient });
  };

  private revert(): Promise<boolean> {
    return askToDiscard(this, () =>
      emit(this, "drafted", { ...this.draft, gradient: this.draft.original }),
    );
  }

  private async save(asked: string): Promise<void> {
    const original = this.draft.gradient;
    const payload = { name: asked, colors: toWritten(original) };
    const before = this.draft.original;
    this.isSaving = true;
    try {
      const { name } = await this.bridge.request<{ name: string }>("palette/save", payload);
      notify(t("palettes.saved", { name }));
      // Another palette may have been opened meanwhile.
      if (this.draft.original !== before) return;
      emit(this, "drafted", {
        ...this.draft,
        name,
        original,
        revision: revisionOf(this.bridge, name),
      });
    } finally {
      this.isSaving = false;
    }
  }

  private saveAs(): Promise<boolean> {
    const from = this.draft.name;
    let name = from && this.sourceOf(from) ? t("palettes.copy_of", { name: from }) : (from ?? "");
    const content = (): TemplateResult => {
      const taken = sameName(name, Object.keys(this.bridge.data.palettes)) ?? null;
      const source = this.sourceOf(taken);
      return html`
        ${textField(t("common.name"), name, (typed) => (name = typed), { required: true })}
        ${taken && source && source !== "config" ? notice("warning", t(`palettes.taken.${source}`, { name: taken })) : nothing}
      `;
    };
    const submit = (): Promise<void> => this.save(name.trim());
    return ask(this, {
      heading: t("palettes.save_heading"),
      action: t("common.save"),
      content,
      submit,
    });
  }

  /** An effect that draws with no palette gives way to one that does. */
  private use(palette: string): void {
    const { bridge, light } = this;
    const running = bridge.data.effects.find(({ name }) => name === bridge.stateOf(light)?.effect);
    const effect = running?.controls?.palette ? undefined : "Gradient";
    this.isTrying = false;
    void bridge.command(light, { state: "ON", palette, effect });
  }

  private delete(name: string): Promise<boolean> {
    const { bridge } = this;
    const users = bridge.data.lights.filter((light) => {
      const shown = bridge.stateOf(light);
      return [shown, ...(shown?.layers ?? [])].some((each) => each?.palette === name);
    });
    const lights = users.map((light) => light.name).join(", ");
    const text = `${lights ? t("palettes.in_use", { lights }) : ""} ${t("palettes.delete_text")}`;
    const remove = async (): Promise<void> => {
      await bridge.request("palette/delete", { palette: name });
      emit(this, "drafted", { ...this.draft, gradient: this.draft.original });
    };
    return askToDelete(this, name, remove, text);
  }

  static override styles = [
    baseStyles,
    css`
      .button {
        overflow-wrap: anywhere;
      }
    `,
  ];
}

export const askToDiscard = (host: Element, submit?: () => unknown): Promise<boolean> =>
  ask(host, {
    heading: t("palettes.discard_heading"),
    action: t("palettes.discard"),
    danger: true,
    content: () => html`<p>${t("palettes.discard_text")}</p>`,
    submit,
  });
