// The form for a new playlist, or for changes to a saved one.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";

import { emit, notify } from "../../common/events";
import { t } from "../../common/localize";
import { button, notice, numberField, textField, toggleRow } from "../../components/controls";
import { ask } from "../../components/dialog";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { Playlist } from "../../data/types";
import { freeName, named } from "../looks/names";
import { type Draft, type DraftStep, isAlike, isUnsaved, NEW, saveAs } from "./draft";
import "./steps";
import type { PlaylistSteps } from "./steps";

const MOST_ROUNDS = 10_000;

/** Sends `changed` with the next draft, and `cancelled`. */
@customElement("pixelbridge-playlist-editor")
export class PlaylistEditor extends BridgeElement {
  @property({ attribute: false }) draft: Draft = NEW;
  @state() private error?: string;
  @query("pixelbridge-playlist-steps") private steps!: PlaylistSteps;
  #isSaving = false;

  override focus(): void {
    this.renderRoot.querySelector("h2")?.focus();
  }

  private get saved(): Playlist | undefined {
    return this.bridge.data.playlists.find(({ id }) => id === this.draft.original?.id);
  }

  private get suggestedName(): string {
    return this.saved?.name ?? freeName(this.bridge.data.playlists, "playlists.numbered");
  }

  protected override render(): TemplateResult {
    const { bridge, draft } = this;
    const name = (this.saved ?? draft.original)?.name;
    const setSteps = ({ detail }: CustomEvent<DraftStep[]>): void => this.change({ steps: detail });
    return html`<form class="card" @submit=${this.save}>
      <h2 class="ellipsis" tabindex="-1">
        ${name ? t("playlists.edit_named", { name }) : t("playlists.new")}
      </h2>
      ${textField(t("common.name"), draft.name, (typed) => this.change({ name: typed }), {
        placeholder: this.suggestedName,
      })}
      <pixelbridge-playlist-steps .bridge=${bridge} .steps=${draft.steps} @changed=${setSteps}>
      </pixelbridge-playlist-steps>
      ${this.options()} ${this.warning()}
      <footer class="stack">
        ${this.error ? notice("error", this.error) : nothing}
        <div class="row wrap end">
          <span class="grow hint">${isUnsaved(draft) ? t("playlists.unsaved") : nothing}</span>
          ${
            isUnsaved(draft) || draft.original
              ? button(t("common.cancel"), () => emit(this, "cancelled"), { kind: "plain" })
              : nothing
          }
          <button class="button primary">${t("common.save")}</button>
        </div>
      </footer>
    </form>`;
  }

  private options(): TemplateResult {
    const { repeat, times, shuffle, resume } = this.draft;
    const isEndless = repeat && !times;
    const setRounds = (rounds: number | null): void =>
      this.change({ repeat: false, times: rounds && rounds > 1 ? rounds : 0 });
    const rounds = Math.max(times ?? 0, 1);
    return html`
      ${toggleRow(t("playlists.repeat"), isEndless, (on) => this.change({ repeat: on, times: 0 }))}
      ${
        isEndless
          ? nothing
          : numberField(t("playlists.rounds"), rounds, setRounds, { min: 1, max: MOST_ROUNDS })
      }
      ${toggleRow(t("playlists.shuffle"), shuffle, (on) => this.change({ shuffle: on }))}
      ${toggleRow(
        t("playlists.resume"),
        resume ?? false,
        (on) => this.change({ resume: on }),
        t("playlists.resume_hint"),
      )}
    `;
  }

  private warning(): TemplateResult | typeof nothing {
    const { saved, draft } = this;
    if (!draft.original || this.#isSaving) return nothing;
    if (!saved) return notice("warning", t("playlists.deleted_meanwhile"));
    const isSame = isAlike(saved, draft.original);
    return isSame ? nothing : notice("warning", t("playlists.changed_meanwhile"));
  }

  private change(changed: Partial<Draft>): void {
    this.error = undefined;
    this.draft = { ...this.draft, ...changed };
    emit(this, "changed", this.draft);
  }

  private problem(): string | undefined {
    const { steps } = this.draft;
    const ids = new Set(this.bridge.data.looks.map(({ id }) => id));
    if (!steps.length) return t("playlists.needs_a_step");
    return steps.every(({ look }) => ids.has(look)) ? undefined : t("playlists.has_deleted_look");
  }

  private readonly save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (this.#isSaving || !this.steps.reportValidity()) return;
    this.error = this.problem();
    if (this.error) return;
    const { draft } = this;
    const isNamedAnew = draft.name !== draft.original?.name || !this.saved;
    const name = (isNamedAnew && draft.name.trim()) || this.suggestedName;
    this.#isSaving = true;
    try {
      if (!(await this.store(name))) return;
      notify(t("looks.saved", { name }));
      emit(this, "changed", NEW);
    } catch (error) {
      this.error = asRefusal(error).message;
    } finally {
      this.#isSaving = false;
    }
  };

  /** False if the user chose not to replace another. */
  private async store(name: string): Promise<boolean> {
    const { bridge, draft, saved } = this;
    const taken = named(bridge.data.playlists, name);
    if (taken && !saved) {
      return ask(this, {
        heading: t("looks.replace_named", { name: taken.name }),
        action: t("looks.replace"),
        content: () => html`<p>${t("playlists.replace_text")}</p>`,
        submit: () => saveAs(bridge, name, draft),
      });
    }
    if (saved && saved.name !== name) {
      await bridge.request("playlist/rename", { playlist: saved.name, name });
    }
    // Saving would start one that runs from its beginning.
    if (!saved || !isAlike(saved, draft)) await saveAs(bridge, name, draft);
    return true;
  }

  static override styles = [
    baseStyles,
    css`
      h2 {
        outline: 0;
        scroll-margin: 24px;
      }
      footer {
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
    `,
  ];
}
