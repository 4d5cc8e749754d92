// A group of tiles, chips or swatches to pick from.

import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { ifDefined } from "lit/directives/if-defined.js";
import { repeat } from "lit/directives/repeat.js";

import { emit } from "../common/events";
import { clamp } from "../common/pixels";
import { baseStyles } from "./styles";

const MARGIN_PX = 4; // room for the ring around the chosen one

export interface Option {
  value: string;
  label: string;
  /** Its tooltip. */
  title?: string;
  /** What stands before the label. Give it the class `picture` to fill a tile or a swatch. */
  picture?: unknown;
}

/** Sends `picked`, with an option's value.
 *
 * It is one tab stop. Arrows only move the focus, so that passing over a strobe does not start it.
 * `--tile-width`, `--picture-height` and `--tallest` size it. With `single-row` it scrolls sideways.
 */
@customElement("pixelbridge-picker")
export class Picker extends LitElement {
  @property() label = "";
  @property() kind: "chips" | "tiles" | "swatches" = "chips";
  @property({ attribute: false }) options: readonly Option[] = [];
  /** The chosen value, or several. */
  @property({ attribute: false }) value?: string | readonly string[] | null;

  @state() private focused?: string;
  @query("[role=toolbar]") private box!: HTMLElement;
  #revealed?: string;

  protected override render(): TemplateResult {
    const { options } = this;
    const chosen = new Set([this.value].flat());
    const stop =
      options.find(({ value }) => value === this.focused) ??
      options.find(({ value }) => chosen.has(value)) ??
      options.at(0);
    const button = (option: Option): TemplateResult =>
      html`<button
        type="button"
        title=${ifDefined(option.title)}
        tabindex=${option === stop ? 0 : -1}
        aria-pressed=${chosen.has(option.value)}
        @focus=${() => (this.focused = option.value)}
        @click=${() => emit(this, "picked", option.value)}
      >
        ${option.picture}<span class="label ellipsis">${option.label}</span>
      </button>`;
    return html`<div
      class=${this.kind}
      role="toolbar"
      aria-label=${this.label}
      @keydown=${this.moveFocus}
    >
      ${repeat(options, ({ value }) => value, button)}
    </div>`;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("value") && !this.matches(":focus-within")) this.focused = undefined;
  }

  protected override updated(): void {
    if (typeof this.value !== "string") return;
    const place = `${this.value} ${this.options.length}`;
    if (place !== this.#revealed) requestAnimationFrame(this.reveal);
    this.#revealed = place;
  }

  // Not scrollIntoView, which would scroll the whole dashboard too.
  private readonly reveal = (): void => {
    const { box } = this;
    const chosen = box.querySelector<HTMLElement>("[aria-pressed=true]");
    if (!chosen) return;
    const nearest = (now: number, start: number, size: number, room: number): number =>
      start >= now && start + size <= now + room ? now : start - MARGIN_PX;
    box.scrollLeft = nearest(
      box.scrollLeft,
      chosen.offsetLeft,
      chosen.offsetWidth,
      box.clientWidth,
    );
    box.scrollTop = nearest(box.scrollTop, chosen.offsetTop, chosen.offsetHeight, box.clientHeight);
  };

  private readonly moveFocus = (event: KeyboardEvent): void => {
    const buttons = [...this.box.querySelectorAll("button")];
    const columns = buttons.filter(({ offsetTop }) => offsetTop === buttons[0].offsetTop).length;
    const step = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    buttons[clamp(at + step, 0, buttons.length - 1)].focus();
  };

  static override styles = [
    baseStyles,
    css`
      [role="toolbar"] {
        position: relative;
        display: flex;
        gap: 8px;
        max-height: var(--tallest, none);
        margin: -4px;
        padding: 4px;
        overflow: auto;
        scrollbar-width: thin;
      }
      button {
        position: relative;
        min-width: 0;
      }

      .chips {
        flex-wrap: wrap;
      }
      :host([single-row]) .chips {
        flex-wrap: nowrap;
      }
      .chips button {
        display: flex;
        flex: none;
        align-items: center;
        gap: 6px;
        max-width: 100%;
        height: 36px;
        padding: 0 14px;
        border-radius: 18px;
        background: var(--fill);
        font-weight: 500;
        --mdc-icon-size: 18px;
      }
      .chips [aria-pressed="true"] {
        background: var(--tint);
        box-shadow: inset 0 0 0 1px var(--primary-color);
      }

      [role="toolbar"].tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(var(--tile-width, 76px), 1fr));
      }
      :host([single-row]) .tiles {
        grid-template-columns: none;
        grid-auto-flow: column;
        grid-auto-columns: var(--tile-width, 76px);
      }
      .tiles button {
        border-radius: 8px;
        font-size: 12px;
      }
      .tiles .label {
        display: block;
        margin-top: 3px;
        color: var(--secondary-text-color);
      }
      .tiles [aria-pressed="true"] .label {
        color: var(--primary-text-color);
        font-weight: 500;
      }
      .picture {
        display: block;
        width: 100%;
        height: var(--picture-height, 44px);
        overflow: hidden;
        border-radius: 8px;
        background: var(--stage);
        box-shadow: 0 0 0 1px var(--divider-color);
      }
      .picture.look {
        display: flex;
      }
      [aria-pressed="true"] .picture {
        box-shadow:
          0 0 0 2px var(--card-background-color),
          0 0 0 4px var(--primary-color);
      }
      .marks {
        position: absolute;
        top: 3px;
        right: 3px;
        display: flex;
        gap: 2px;
      }
      .marks > * {
        padding: 1px 3px;
        border-radius: 6px;
        background: #000;
        color: #fff;
        font-size: 10px;
        line-height: 12px;
        --mdc-icon-size: 12px;
      }

      [role="toolbar"].swatches {
        align-items: center;
        justify-content: space-between;
        gap: 4px;
      }
      .swatches button {
        flex: 0 1 32px;
        min-width: 24px;
      }
      .swatches button,
      .swatches .picture {
        height: auto;
        aspect-ratio: 1;
        border-radius: 50%;
      }
      .swatches .label {
        position: absolute;
        width: 1px;
        height: 1px;
        clip-path: inset(50%);
      }
    `,
  ];
}
