// Palettes and pictures: what effects draw with.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";

import { notify } from "../../common/events";
import { t } from "../../common/localize";
import { notice } from "../../components/controls";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import { type Draft, draftOf, isChanged, keep, kept, newDraft, revisionOf } from "./draft";
import { askToDiscard } from "./editor";
import "./list";
import "./pictures";

@customElement("pixelbridge-palettes-page")
export class PalettesPage extends LightElement {
  @state() private draft = newDraft();
  @query("pixelbridge-palette-editor") private editor!: HTMLElement;

  /** The revision of the palette that is being fetched. */
  #asked?: { revision: string };

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("bridge")) {
      this.#asked = undefined;
      this.draft = kept(this.bridge) ?? newDraft();
    }
    const { name, revision } = this.draft;
    const now = revisionOf(this.bridge, name);
    if (name === null || isChanged(this.draft) || now === revision) return;
    if (!now) this.draft = newDraft();
    else if (this.#asked?.revision !== now) void this.load(name);
  }

  protected override render(): TemplateResult {
    const { bridge, light, draft } = this;
    const { own_palettes: own, pictures } = bridge.data.info ?? {};
    if (!own) return notice("info", t("common.bridge_too_old"));
    return html`<div class="columns">
      <pixelbridge-palette-editor
        .bridge=${bridge}
        .light=${light}
        .draft=${draft}
        @drafted=${(event: CustomEvent<Draft>) => this.edit(event.detail)}
      ></pixelbridge-palette-editor>
      <pixelbridge-palette-list
        .bridge=${bridge}
        .value=${draft.name}
        @picked=${(event: CustomEvent<string | null>) => this.open(event.detail)}
      ></pixelbridge-palette-list>
      ${pictures ? html`<pixelbridge-pictures .bridge=${bridge} .light=${light}></pixelbridge-pictures>` : nothing}
    </div>`;
  }

  private edit(draft: Draft): void {
    this.#asked = undefined;
    this.draft = draft;
    keep(this.bridge, draft);
  }

  private async open(name: string | null): Promise<void> {
    if (isChanged(this.draft) && !(await askToDiscard(this))) return;
    if (name === null) this.edit(newDraft());
    else await this.load(name);
    this.editor.scrollIntoView({ block: "nearest" });
  }

  /** An answer that comes after an edit, or after another choice, is dropped. */
  private async load(name: string): Promise<void> {
    const asked = (this.#asked = { revision: revisionOf(this.bridge, name) });
    try {
      const draft = await draftOf(this.bridge, name);
      if (this.#asked === asked) this.edit(draft);
    } catch (error) {
      notify(asRefusal(error).message);
    }
  }

  static override styles = [
    baseStyles,
    css`
      .columns {
        grid-template-columns: minmax(0, 1fr);
      }
      @media (min-width: 1000px) {
        .columns {
          grid-template: auto 1fr / repeat(2, minmax(0, 1fr));
        }
        pixelbridge-palette-list {
          grid-row: span 2;
        }
      }
    `,
  ];
}
