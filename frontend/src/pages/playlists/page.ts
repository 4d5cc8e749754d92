// The saved playlists, beside the one that is being made or changed.

import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { navigate } from "../../common/events";
import { t } from "../../common/localize";
import { button } from "../../components/controls";
import { ask } from "../../components/dialog";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import type { Playlist } from "../../data/types";
import { type Draft, draftOf, isUnsaved, keepDraft, keptDraft, NEW } from "./draft";
import "./editor";
import "./list";

@customElement("pixelbridge-playlists-page")
export class PlaylistsPage extends LightElement {
  @state() private draft = NEW;
  @query("pixelbridge-playlist-editor") private editor?: HTMLElement;
  /** Counts the drafts, so that nothing typed into one form shows in the next. */
  #formNumber = 0;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("bridge")) this.draft = keptDraft(this.bridge);
  }

  protected override render(): TemplateResult {
    const { bridge, draft } = this;
    const edit = ({ detail }: CustomEvent<Playlist>): unknown => this.open(draftOf(detail));
    const forget = ({ detail }: CustomEvent<Playlist>): void => {
      if (detail.id === draft.original?.id && !isUnsaved(draft)) this.take(NEW);
    };
    return html`<div class="columns">
      <pixelbridge-playlist-list .bridge=${bridge} @edit=${edit} @deleted=${forget}>
      </pixelbridge-playlist-list>
      ${
        bridge.data.looks.length || isUnsaved(draft)
          ? keyed(
              this.#formNumber,
              html`<pixelbridge-playlist-editor
                .bridge=${bridge}
                .draft=${draft}
                @changed=${({ detail }: CustomEvent<Draft>) => this.take(detail)}
                @cancelled=${() => this.open(NEW)}
              ></pixelbridge-playlist-editor>`,
            )
          : this.withoutLooks()
      }
    </div>`;
  }

  private withoutLooks(): TemplateResult {
    const open = (): void => navigate(`/pixelbridge/looks${location.search}`);
    return html`<section class="card">
      <h2>${t("playlists.new")}</h2>
      <p class="secondary">${t("playlists.no_looks")}</p>
      ${button(t("playlists.open_looks"), open, { kind: "primary" })}
    </section>`;
  }

  private take(draft: Draft): void {
    this.draft = draft;
    keepDraft(this.bridge, draft);
  }

  private async open(next: Draft): Promise<void> {
    const isOpen = next.original && next.original.id === this.draft.original?.id;
    if (!(isOpen && isUnsaved(this.draft))) {
      if (isUnsaved(this.draft) && !(await this.askToDiscard())) return;
      this.#formNumber++;
      this.take(next);
      this.requestUpdate();
    }
    await this.updateComplete;
    requestAnimationFrame(() => this.editor?.focus());
  }

  private askToDiscard(): Promise<boolean> {
    const { original, name } = this.draft;
    const heading = t("playlists.discard_named", {
      name: original?.name ?? (name.trim() || t("playlists.new")),
    });
    return ask(this, { heading, action: t("playlists.discard"), danger: true });
  }

  static override styles = [
    baseStyles,
    css`
      .button {
        align-self: start;
      }
    `,
  ];
}
