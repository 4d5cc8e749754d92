// The saved playlists, with their steps and whether they run.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { iconButton } from "../../components/controls";
import { askToDelete } from "../../components/dialog";
import { BridgeElement } from "../../components/element";
import "../../components/look-picture";
import { baseStyles } from "../../components/styles";
import type { Playlist, Step } from "../../data/types";
import { presentName } from "../looks/names";
import { formatDuration } from "./duration";

const MOST_SHOWN_STEPS = 12;

function summaryOf({ steps, repeat: repeats, times, shuffle }: Playlist): string {
  const rounds = t("playlists.round_count", { count: Math.max(times ?? 0, 1) });
  return [
    t("playlists.step_count", { count: steps.length }),
    formatDuration(steps.reduce((sum, { duration }) => sum + duration, 0)),
    repeats && !times ? t("playlists.repeats") : rounds,
    ...(shuffle ? [t("playlists.shuffled")] : []),
  ].join(" · ");
}

/** Sends `edit` and `deleted`, with the playlist. */
@customElement("pixelbridge-playlist-list")
export class PlaylistList extends BridgeElement {
  protected override render(): TemplateResult {
    const { playlists } = this.bridge.data;
    return html`<section class="card">
      <h2>${t("playlists.heading")}</h2>
      ${
        playlists.length
          ? html`<ul>
              ${repeat(playlists, ({ id }) => id, this.row)}
            </ul>`
          : html`<p class="secondary">${t("playlists.empty")}</p>`
      }
    </section>`;
  }

  private readonly row = (playlist: Playlist): TemplateResult => {
    const { bridge } = this;
    const { id, name, steps } = playlist;
    const isRunning = bridge.data.lights.some((light) => bridge.stateOf(light)?.playlist === id);
    const label = t(isRunning ? "playlists.stop_named" : "playlists.start_named", { name });
    const startOrStop = (): unknown =>
      bridge.attempt(isRunning ? "playlist/stop" : "playlist/start", { playlist: name });
    const hidden = steps.length - MOST_SHOWN_STEPS;
    return html`<li class=${isRunning ? "running" : ""}>
      <div class="row top">
        ${iconButton(isRunning ? "stop" : "play", label, startOrStop)}
        <div class="grow">
          <h3 class="ellipsis" title=${name}>${name}</h3>
          <p class="hint">
            ${isRunning ? html`<b>${t("playlists.running")}</b> · ` : nothing}${summaryOf(playlist)}
          </p>
        </div>
        ${iconButton("pencil-outline", t("playlists.edit_named", { name }), () =>
          emit(this, "edit", playlist),
        )}
        ${iconButton("delete-outline", t("looks.delete_named", { name }), () =>
          this.delete(playlist),
        )}
      </div>
      <ol aria-label=${t("playlists.steps")}>
        ${steps.slice(0, MOST_SHOWN_STEPS).map(this.step)}
        ${
          hidden > 0
            ? html`<li class="hint">${t("playlists.more", { number: hidden })}</li>`
            : nothing
        }
      </ol>
    </li>`;
  };

  private readonly step = ({ look: id, duration }: Step): unknown => {
    const look = this.bridge.data.looks.find((each) => each.id === id);
    return (
      look &&
      html`<li title=${look.name}>
        <pixelbridge-look-picture .bridge=${this.bridge} .look=${look}></pixelbridge-look-picture>
        <p class="ellipsis">${look.name}</p>
        <p class="hint ellipsis">${formatDuration(duration)}</p>
      </li>`
    );
  };

  private async delete(playlist: Playlist): Promise<void> {
    const { bridge } = this;
    const remove = (): Promise<object> =>
      bridge.request("playlist/delete", {
        playlist: presentName(bridge.data.playlists, playlist.id),
      });
    const isGone = await askToDelete(this, playlist.name, remove, t("playlists.delete_text"));
    if (isGone) emit(this, "deleted", playlist);
  }

  static override styles = [
    baseStyles,
    css`
      ul,
      ol {
        padding: 0;
        list-style: none;
      }
      ul > li + li {
        margin-top: 12px;
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
      h3 {
        font-size: 16px;
      }
      b {
        color: var(--accent-text);
        font-weight: 500;
      }
      .top {
        gap: 0;
        margin-inline-end: -8px;
      }
      .top > :first-child {
        margin-inline-end: 12px;
        background: var(--tint);
        color: var(--accent-text);
      }
      .running .top > :first-child {
        background: var(--accent-fill);
        color: #fff;
      }
      ol {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(88px, 1fr));
        gap: 8px;
        margin-top: 10px;
        font-size: 12px;
        line-height: 1.4;
      }
      ol li {
        min-width: 0;
      }
      pixelbridge-look-picture {
        height: 28px;
        margin-bottom: 2px;
        --padding: 4px;
      }
    `,
  ];
}
