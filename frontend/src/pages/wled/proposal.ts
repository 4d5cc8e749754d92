// One way to drive WLED's pixels from this bridge: as YAML to copy, or made on the spot.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";

import { emit, notify } from "../../common/events";
import { t } from "../../common/localize";
import { button, notice, textField } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import type { Bridge } from "../../data/bridge";
import { asRefusal, Refusal } from "../../data/requests";
import { inWords, type Proposal } from "./report";

const PROPOSED_NAME = "WLED";

/** Makes all of it, or else nothing. Returns the id of the light that has all the pixels. */
async function make(
  bridge: Bridge,
  proposal: Proposal,
  name: string,
  more: object,
): Promise<string> {
  const made = new Map<string, string>();
  // The bridge takes each id from the name, so that a second WLED can move in beside the first.
  const create = async (request: string, keys: { name: string }): Promise<string> => {
    const named = { ...keys, id: undefined, name: keys.name.replace(PROPOSED_NAME, () => name) };
    return (await bridge.request<{ id: string }>(request, named)).id;
  };
  try {
    for (const strip of proposal.strips) {
      made.set(strip.id, await create("strip/create", { ...strip, ...more }));
    }
    if (!proposal.segment) return [...made.values()][0];
    const ranges = proposal.segment.ranges.map((it) => ({ ...it, strip: made.get(it.strip) }));
    const segment = { ...proposal.segment, ranges };
    return await create("segment/create", segment);
  } catch (error) {
    const left: string[] = [];
    for (const id of made.values()) {
      await bridge
        .request("strip/delete", { id })
        .catch(() => left.push(bridge.light(id)?.name ?? id));
    }
    const { code, message } = asRefusal(error);
    const after = left.length
      ? t("wled.left_over", { names: left.join(", ") })
      : t("wled.none_made");
    throw new Refusal(code, `${message} ${after}`);
  }
}

/** Emits `made`, with the new light's id. */
@customElement("pixelbridge-wled-proposal")
export class WledProposal extends BridgeElement {
  @property() way: "pi" | "ddp" = "pi";
  @property({ attribute: false }) proposal!: Proposal;
  @state() private name = PROPOSED_NAME;
  @state() private host = "";
  @state() private error?: string;
  @state() private isBusy = false;
  @query("textarea") private textarea!: HTMLTextAreaElement;

  /** People copy it from their browser's address bar. */
  private get address(): { host: string; port?: number } {
    const typed = this.host.trim();
    const isUrl = /^https?:\/\//i.test(typed);
    const host = typed.replace(/^https?:\/\/([^/]*@)?|\/.*$/gi, "");
    const [, name, port] = /^([^:]+):(\d+)$/.exec(host) ?? [undefined, host, undefined];
    return { host: name, port: port && !isUrl ? Number(port) : undefined };
  }

  private get yaml(): string {
    const { host, port } = this.address;
    const yaml = this.proposal.yaml ?? "";
    const lines = (_: string, indent: string): string =>
      `${indent}host: ${JSON.stringify(host)}${port ? `\n${indent}port: ${port}` : ""}`;
    return host ? yaml.replace(/^( +)host: .*/m, lines) : yaml;
  }

  protected override render(): TemplateResult {
    const { way, proposal } = this;
    const notes = proposal.notes.filter(({ code }) => code !== "host_needed");
    return html`<form class="stack" aria-labelledby="way" @submit=${this.submit}>
      <h3 id="way">${t(`wled.way.${way}`)}</h3>
      <p class="secondary">${t(`wled.way_text.${way}`)}</p>
      <ul>
        ${proposal.strips.map(
          ({ pixels, chip }) =>
            html`<li>${t("strips.pixels", { count: pixels })} · ${chip.toUpperCase()}</li>`,
        )}
        ${notes.map((note) => html`<li class="secondary">${inWords(note)}</li>`)}
      </ul>
      ${proposal.yaml ? this.controls() : nothing}
    </form>`;
  }

  private controls(): TemplateResult {
    const mayMake = Boolean(this.bridge.data.info?.allow_setup);
    const { yaml } = this;
    const host = { required: true, maxlength: 253, placeholder: "192.168.1.50" };
    const name = { required: true, maxlength: 40 };
    return html`
      <div class="fields">
        ${mayMake ? textField(t("common.name"), this.name, (it) => (this.name = it), name) : nothing}
        ${
          this.way === "ddp"
            ? textField(t("wled.host"), this.host, (it) => (this.host = it), host)
            : nothing
        }
      </div>
      ${this.error ? notice("error", this.error) : nothing}
      ${
        mayMake
          ? html`<button class="button primary" aria-disabled=${this.isBusy}>
              ${t("wled.make", { count: this.proposal.strips.length })}
            </button>`
          : nothing
      }
      <details ?open=${!mayMake}>
        <summary>${t("wled.yaml")}</summary>
        <textarea
          readonly
          wrap="off"
          aria-label=${t("wled.yaml")}
          .value=${yaml}
          rows=${Math.min(yaml.trim().split("\n").length, 14)}
        ></textarea>
        ${button(t("wled.copy"), () => this.copy(), { icon: "content-copy" })}
      </details>
    `;
  }

  private copy(): void {
    this.textarea.select();
    // `navigator.clipboard` is missing where Home Assistant is served over plain HTTP.
    if (document.execCommand("copy")) notify(t("wled.copied"));
  }

  private readonly submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (this.isBusy || !this.bridge.data.info?.allow_setup) return;
    this.isBusy = true;
    this.error = undefined;
    try {
      const name = this.name.trim() || PROPOSED_NAME;
      const more = this.way === "ddp" ? this.address : {};
      emit(this, "made", await make(this.bridge, this.proposal, name, more));
    } catch (error) {
      this.error = asRefusal(error).message;
    } finally {
      this.isBusy = false;
    }
  };

  static override styles = [
    baseStyles,
    css`
      :host {
        padding: 12px;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
      }
      h3 {
        font-size: 16px;
      }
      ul {
        padding-inline-start: 20px;
        overflow-wrap: anywhere;
      }
      .primary {
        align-self: start;
      }
      [aria-disabled="true"] {
        cursor: progress;
        opacity: 0.6;
      }
      textarea {
        display: block;
        width: 100%;
        margin-bottom: 8px;
        padding: 8px 12px;
        border-radius: 8px;
        background: var(--fill);
        font: 13px/1.4 var(--ha-font-family-code, monospace);
        resize: none;
      }
    `,
  ];
}
