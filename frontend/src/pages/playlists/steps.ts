// The looks to choose from, and the steps that they are tapped or dragged into.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { emit, notify } from "../../common/events";
import { t } from "../../common/localize";
import { button, icon, iconButton, numberField } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import "../../components/look-picture";
import {
  dragHandle,
  type Move,
  moved,
  type Sortable,
  sortableStyles,
} from "../../components/sortable";
import { baseStyles } from "../../components/styles";
import { MOST_SECONDS, transitionFields } from "../../components/transition-fields";
import type { Look, Step } from "../../data/types";
import { matching, searchField } from "../looks/search";
import type { DraftStep } from "./draft";

const MOST_STEPS = 256;
const FIRST_DURATION_S = 30;

/** Sends `changed`, with all the steps. */
@customElement("pixelbridge-playlist-steps")
export class PlaylistSteps extends BridgeElement {
  @property({ attribute: false }) steps: DraftStep[] = [];
  @state() private words = "";
  @state() private openKey?: number;
  @query("pixelbridge-sortable") private sortable!: Sortable;

  /** Whether every time that was typed is valid. If not, the browser says why. */
  reportValidity(): boolean {
    return [...this.renderRoot.querySelectorAll("input")].every((each) => each.reportValidity());
  }

  protected override render(): TemplateResult {
    const { looks } = this.bridge.data;
    const reorder = ({ detail }: CustomEvent<Move>): void => this.move(detail.from, detail.to);
    return html`<div class="stack">
      <p class="hint" id="how">${t("playlists.tray")}</p>
      ${searchField(looks, this.words, (words) => (this.words = words))}
      <div class="tray" role="group" aria-labelledby="how">
        ${repeat(matching(looks, this.words), ({ id }) => id, this.tile)}
      </div>
      <h3 id="steps" tabindex="-1">${t("playlists.steps")}</h3>
      <pixelbridge-sortable @moved=${reorder}>
        <ol aria-labelledby="steps">
          ${repeat(this.steps, ({ key }) => key, this.row)}
        </ol>
        ${this.steps.length ? nothing : html`<p class="empty">${t("playlists.drop_here")}</p>`}
      </pixelbridge-sortable>
      <span class="unseen" aria-live="polite">
        ${t("playlists.step_count", { count: this.steps.length })}
      </span>
    </div>`;
  }

  private readonly tile = (look: Look): TemplateResult => {
    const pick = (press: PointerEvent): void =>
      this.sortable.receive(press, look.name, (index) => this.add(look, index));
    return html`<button
      class="tile"
      title=${look.name}
      aria-label=${t("playlists.add_named", { name: look.name })}
      @click=${() => this.add(look, this.steps.length)}
      @pointerdown=${pick}
    >
      <pixelbridge-look-picture .bridge=${this.bridge} .look=${look}></pixelbridge-look-picture>
      <span class="row">
        <span class="grow ellipsis">${look.name}</span><span class="grip">${icon("drag")}</span>
      </span>
    </button>`;
  };

  private readonly row = (step: DraftStep, index: number): TemplateResult => {
    const { bridge } = this;
    const look = bridge.data.looks.find(({ id }) => id === step.look);
    const name = look?.name ?? t("playlists.deleted_look");
    const isOpen = this.openKey === step.key;
    const change = (changed: Partial<Step>): void =>
      this.send(this.steps.map((each) => (each.key === step.key ? { ...each, ...changed } : each)));
    const setDuration = (duration: number | null): unknown => duration && change({ duration });
    const limits = { min: 0.1, max: MOST_SECONDS, step: "any", required: true } as const;
    return html`<li>
      <div class="row main">
        ${dragHandle(name)}
        <div class="grow look">
          ${
            look &&
            html`<pixelbridge-look-picture
              .bridge=${bridge}
              .look=${look}
            ></pixelbridge-look-picture>`
          }
          <span class="ellipsis ${look ? "" : "missing"}">${name}</span>
        </div>
        ${numberField(t("playlists.seconds"), step.duration, setDuration, limits)}
        ${iconButton(
          "tune-variant",
          t("playlists.step_options", { name }),
          () => (this.openKey = isOpen ? undefined : step.key),
          { pressed: isOpen },
        )}
        ${iconButton("close", t("playlists.remove_named", { name }), () => this.removeStep(index))}
      </div>
      ${
        isOpen
          ? html`<div class="stack more">
              <div class="fields">${transitionFields(bridge, step, change)}</div>
              <div class="row wrap">${this.movers(index)}</div>
            </div>`
          : nothing
      }
    </li>`;
  };

  private movers(index: number): TemplateResult[] {
    const mover = (label: string, symbol: string, to: number): TemplateResult => {
      const disabled = to < 0 || to >= this.steps.length;
      return button(label, () => this.move(index, to), { icon: symbol, disabled });
    };
    return [
      mover(t("playlists.earlier"), "arrow-up", index - 1),
      mover(t("playlists.later"), "arrow-down", index + 1),
    ];
  }

  /** It lasts as long as the step before it. */
  private add(look: Look, index: number): void {
    const { steps } = this;
    if (steps.length >= MOST_STEPS) {
      notify(t("playlists.full", { most: MOST_STEPS }));
      return;
    }
    const key = Math.max(this.openKey ?? -1, ...steps.map((each) => each.key)) + 1;
    const duration = steps.at(Math.max(index - 1, 0))?.duration ?? FIRST_DURATION_S;
    this.send(moved([...steps, { key, look: look.id, duration }], steps.length, index));
  }

  private move(from: number, to: number): void {
    this.send(moved(this.steps, from, to));
    void this.keepFocusAt(to);
  }

  private removeStep(index: number): void {
    this.send(this.steps.filter((_, at) => at !== index));
    void this.keepFocusAt(Math.min(index, this.steps.length - 1));
  }

  /** An element that is moved or removed loses the focus. */
  private async keepFocusAt(index: number): Promise<void> {
    await this.updateComplete;
    if (this.shadowRoot?.activeElement) return;
    const handles = [...this.renderRoot.querySelectorAll<HTMLElement>(".handle")];
    const next = handles.at(index) ?? this.renderRoot.querySelector("h3");
    next?.focus({ preventScroll: true });
  }

  private send(steps: DraftStep[]): void {
    this.steps = steps;
    emit(this, "changed", steps);
  }

  static override styles = [
    baseStyles,
    sortableStyles,
    css`
      .stack {
        gap: 8px;
      }
      .tray {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(124px, 1fr));
        gap: 8px;
        grid-auto-rows: max-content;
        max-height: 188px;
        margin: -3px;
        padding: 3px;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      .tile {
        min-width: 0;
        border-radius: 8px;
        background: var(--fill);
        text-align: start;
        user-select: none;
        -webkit-user-select: none;
      }
      .tile:hover {
        background: var(--tint);
      }
      .tile pixelbridge-look-picture {
        height: 36px;
        border-radius: 8px 8px 0 0;
      }
      .tile .row {
        gap: 0;
        padding-inline-start: 10px;
      }
      /* Elsewhere on a tile, a finger scrolls. */
      .grip {
        padding: 8px;
        color: var(--secondary-text-color);
        cursor: grab;
        touch-action: none;
      }
      .grip ha-icon {
        --mdc-icon-size: 20px;
      }
      h3 {
        margin-top: 8px;
        outline: 0;
      }
      ol {
        padding: 0;
        list-style: none;
      }
      li {
        padding: 6px 0;
      }
      li + li {
        border-top: 1px solid var(--divider-color);
      }
      .empty {
        border: 2px dashed var(--divider-color);
        border-radius: var(--radius);
      }
      .main {
        gap: 0;
        margin: 0 -8px;
      }
      .main .field {
        flex: none;
        width: 84px;
        margin: 0 4px 0 8px;
      }
      .look {
        display: grid;
        gap: 2px;
      }
      .look pixelbridge-look-picture {
        max-width: 160px;
        height: 24px;
        --padding: 3px;
      }
      .missing {
        color: var(--danger-text);
      }
      .more {
        padding: 8px 0 4px;
      }
    `,
  ];
}
