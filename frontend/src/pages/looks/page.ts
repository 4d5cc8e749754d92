// Saves what is showing as a look, and lists the saved ones with their pictures.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { notify } from "../../common/events";
import { t } from "../../common/localize";
import { icon, iconButton, notice, textField } from "../../components/controls";
import { LightElement } from "../../components/element";
import "../../components/look-picture";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { Look } from "../../data/types";
import { askToDeleteLook, askToRename, askToReplace } from "./dialogs";
import { freeName, named } from "./names";
import { describeLights, type LookOptions, saveLook } from "./options";
import { matching, searchField } from "./search";

@customElement("pixelbridge-looks-page")
export class LooksPage extends LightElement {
  @state() private name = "";
  @state() private options: LookOptions = {};
  @state() private words = "";
  @state() private error?: string;
  #isSaving = false;

  protected override render(): TemplateResult {
    const { looks } = this.bridge.data;
    return html`<div class="stack">
      ${this.form()}
      <section class="card">
        <h2>${t("looks.saved_heading")}</h2>
        ${searchField(looks, this.words, (words) => (this.words = words))}
        ${
          looks.length
            ? html`<ul>
                ${repeat(matching(looks, this.words), ({ id }) => id, this.tile)}
              </ul>`
            : html`<p class="empty">${t("looks.empty")}</p>`
        }
      </section>
    </div>`;
  }

  private get suggestedName(): string {
    return freeName(this.bridge.data.looks, "looks.numbered");
  }

  private form(): TemplateResult {
    const { bridge } = this;
    const hasOptions = bridge.data.lights.length > 1 || bridge.data.info?.transition_styles;
    return html`<form class="card" @submit=${this.save}>
      <h2>${t("looks.save_heading")}</h2>
      <div class="row name">
        ${textField(t("common.name"), this.name, (name) => (this.name = name), {
          placeholder: this.suggestedName,
        })}
        <button class="button primary">${t("common.save")}</button>
      </div>
      <details ?hidden=${!hasOptions} @toggle=${() => this.requestUpdate()}>
        <summary class="ellipsis">
          ${t("looks.options")}
          <span class="hint">${describeLights(bridge, this.options.lights)}</span>
        </summary>
        <pixelbridge-look-options .bridge=${bridge} .options=${this.options}>
        </pixelbridge-look-options>
      </details>
      ${this.error ? notice("error", this.error) : nothing}
    </form>`;
  }

  private readonly save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (this.#isSaving) return;
    const name = this.name.trim() || this.suggestedName;
    const taken = named(this.bridge.data.looks, name);
    this.error = undefined;
    this.#isSaving = true;
    try {
      if (!taken) await saveLook(this.bridge, name, this.options);
      else if (!(await askToReplace(this, taken, { ...taken, ...this.options }))) return;
      this.name = this.words = "";
      notify(t("looks.saved", { name: taken?.name ?? name }));
    } catch (error) {
      this.error = asRefusal(error).message;
    } finally {
      this.#isSaving = false;
    }
  };

  private readonly tile = (look: Look): TemplateResult => {
    const { bridge } = this;
    const name = { name: look.name };
    const lights = describeLights(bridge, look.lights);
    return html`<li>
      <pixelbridge-look-picture .bridge=${bridge} .look=${look}></pixelbridge-look-picture>
      <div class="words">
        <h3 class="ellipsis" title=${look.name}>${look.name}</h3>
        <p class="hint ellipsis" title=${lights}>${lights}</p>
      </div>
      <div class="row actions">
        <button
          class="button"
          aria-label=${t("looks.show_named", name)}
          @click=${() => bridge.attempt("look/recall", { look: look.id })}
        >
          ${icon("play")}${t("looks.show")}
        </button>
        ${iconButton("content-save-edit-outline", t("looks.update_named", name), () =>
          askToReplace(this, look),
        )}
        ${iconButton("pencil-outline", t("looks.rename_named", name), () => askToRename(this, look))}
        ${iconButton("delete-outline", t("looks.delete_named", name), () =>
          askToDeleteLook(this, look),
        )}
      </div>
    </li>`;
  };

  static override styles = [
    baseStyles,
    css`
      .name {
        max-width: 560px;
        gap: 12px;
      }
      .name .field {
        flex: 1;
      }
      summary {
        padding: 4px 0;
        color: var(--accent-text);
        cursor: pointer;
      }
      summary .hint {
        margin-inline-start: 8px;
      }
      [open] summary .hint {
        display: none;
      }
      pixelbridge-look-options {
        max-width: 560px;
        margin-top: 8px;
      }
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 250px), 1fr));
        gap: 12px;
        padding: 0;
        list-style: none;
      }
      li {
        min-width: 0;
        overflow: hidden;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
      }
      pixelbridge-look-picture {
        height: 80px;
        border-radius: 0;
        --padding: 10px 12px;
      }
      .words {
        padding: 10px 12px 0;
      }
      h3 {
        font-size: 16px;
      }
      .actions {
        gap: 0;
        padding: 8px 4px 8px 10px;
      }
      .actions .button {
        margin-inline-end: auto;
        padding-inline-start: 12px;
      }
    `,
  ];
}
