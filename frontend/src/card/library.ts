// The saved looks and playlists that touch the card's strip.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { t } from "../common/localize";
import { icon } from "../components/controls";
import { BridgeElement } from "../components/element";
import "../components/look-picture";
import "../components/picker";
import type { Option, Picker } from "../components/picker";
import { baseStyles } from "../components/styles";
import type { Bridge } from "../data/bridge";
import type { Light, Playlist } from "../data/types";

export function playlistsOn(bridge: Bridge, lights: Light[]): Playlist[] {
  const running = new Set(lights.map((light) => bridge.stateOf(light)?.playlist));
  return bridge.data.playlists.filter(({ id }) => running.has(id));
}

@customElement("pixelbridge-library")
export class Library extends BridgeElement {
  @property({ type: Boolean }) looks = false;
  @property({ type: Boolean }) playlists = false;

  protected override render(): TemplateResult {
    const { bridge } = this;
    const here = new Set(bridge.data.lights.map(({ id }) => id));
    const looks = bridge.data.looks.filter(({ lights }) => lights.some((id) => here.has(id)));
    const lookIds = new Set(looks.map(({ id }) => id));
    const playlists = bridge.data.playlists.filter(({ steps }) =>
      steps.some(({ look }) => lookIds.has(look)),
    );
    const running = playlistsOn(bridge, bridge.data.lights).map(({ name }) => name);

    const lookOptions = (this.looks ? looks : []).map((look) => {
      const picture = html`<pixelbridge-look-picture
        class="picture look"
        .bridge=${bridge}
        .look=${look}
      ></pixelbridge-look-picture>`;
      return { value: look.id, label: look.name, title: look.name, picture };
    });
    // A playlist is asked for by its name, which wins over an id that is the same word.
    const playlistOptions = (this.playlists ? playlists : []).map(({ name }) => {
      const isRunning = running.includes(name);
      const title = t(isRunning ? "card.stop" : "card.start", { name });
      return { value: name, label: name, title, picture: icon(isRunning ? "stop" : "play") };
    });
    const recall = (look: string): unknown => bridge.attempt("look/recall", { look });
    const startOrStop = (playlist: string): unknown =>
      bridge.attempt(running.includes(playlist) ? "playlist/stop" : "playlist/start", { playlist });
    this.hidden = lookOptions.length + playlistOptions.length === 0;
    return html`${this.group(t("card.looks"), "tiles", lookOptions, [], recall)}
    ${this.group(t("card.playlists"), "chips", playlistOptions, running.length === 1 ? running[0] : running, startOrStop)}`;
  }

  private group(
    label: string,
    kind: Picker["kind"],
    options: Option[],
    chosen: string | string[],
    onPick: (name: string) => unknown,
  ): TemplateResult | typeof nothing {
    if (!options.length) return nothing;
    return html`<div class="group">
      <h3>${label}</h3>
      <pixelbridge-picker
        single-row
        kind=${kind}
        label=${label}
        .options=${options}
        .value=${chosen}
        @picked=${({ detail }: CustomEvent<string>) => onPick(detail)}
      ></pixelbridge-picker>
    </div>`;
  }

  static override styles = [
    baseStyles,
    css`
      :host,
      .group {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      .group {
        gap: 6px;
        --picture-height: 32px;
      }
    `,
  ];
}
