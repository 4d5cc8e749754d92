// What an import would make of each entry, by verdict, with a box to leave it out.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { emit } from "../../common/events";
import { formatNumber, lookUp, t } from "../../common/localize";
import { button, icon } from "../../components/controls";
import { LocalizedElement } from "../../components/element";
import { matches, searchField, searchStyles } from "../../components/search";
import { baseStyles } from "../../components/styles";
import { type Entry, inWords, type Verdict, VERDICTS } from "./report";

const FIRST_FEW = 6;
const ICONS: Record<Verdict, string> = {
  same: "check-circle-outline",
  similar: "approximately-equal",
  clashes: "alert-outline",
  left_out: "minus-circle-outline",
  already_there: "check-all",
};

function summaryOf({ kind, file, effects }: Entry): string {
  const pairs = effects.map(({ wled_effect: was, effect }) =>
    was === effect ? effect : `${was} → ${effect}`,
  );
  const source = ["palette", "map"].includes(kind) ? [file] : new Set(pairs);
  return [lookUp(`wled.entry.${kind}`) ?? kind, ...source].join(" · ");
}

/** Emits `skipped`, with the keys of all entries that are to be left out. */
@customElement("pixelbridge-wled-entries")
export class WledEntries extends LocalizedElement {
  @property({ attribute: false }) entries: readonly Entry[] = [];
  @property({ attribute: false }) skip: readonly string[] = [];
  @state() private query = "";
  @state() private unfolded: Partial<Record<Verdict, boolean>> = {};

  protected override render(): TemplateResult {
    const { entries, query } = this;
    const found = entries.filter((entry) => matches(query, entry.name, summaryOf(entry)));
    return html`<div class="stack">
      ${
        entries.length > 2 * FIRST_FEW || query
          ? html`<div class="row">
              ${searchField(t("wled.search"), query, (typed) => (this.query = typed))}
            </div>`
          : nothing
      }
      ${VERDICTS.map((verdict) => {
        const members = found.filter((entry) => entry.verdict === verdict);
        return members.length ? this.group(verdict, members) : nothing;
      })}
      ${found.length ? nothing : html`<p class="empty">${t("wled.none_found")}</p>`}
    </div>`;
  }

  private group(verdict: Verdict, members: Entry[]): TemplateResult {
    const isUnfolded = this.unfolded[verdict];
    const shown = isUnfolded ? members : members.slice(0, FIRST_FEW);
    const fold = (): unknown => (this.unfolded = { ...this.unfolded, [verdict]: !isUnfolded });
    const label = isUnfolded ? t("wled.show_fewer") : t("wled.show_all", { all: members.length });
    const title = t(`wled.verdict.${verdict}`);
    const choosable = members.filter((entry) => this.isChoosable(entry));
    return html`<section class=${verdict} aria-label=${title}>
      <header class="row">
        ${icon(ICONS[verdict])}
        <h3 class="grow">${title} (${formatNumber(members.length)})</h3>
        ${choosable.length > 1 ? this.box(choosable, t("wled.all_of", { title })) : nothing}
      </header>
      <ul class="list">
        ${repeat(
          shown,
          ({ key }) => key,
          (entry) => this.row(entry),
        )}
      </ul>
      ${members.length > FIRST_FEW ? button(label, fold, { kind: "plain" }) : nothing}
    </section>`;
  }

  private isChoosable({ key, verdict }: Entry): boolean {
    return this.skip.includes(key) || verdict === "same" || verdict === "similar";
  }

  private row(entry: Entry): TemplateResult {
    const reasons = entry.verdict === "already_there" ? [] : entry.reasons;
    return html`<li class=${this.skip.includes(entry.key) ? "skipped" : ""}>
      <label class="row grow">
        <span class="grow">
          <span class="name">${entry.name}</span>
          <span class="hint">${summaryOf(entry)}</span>
          ${reasons.map((reason) => html`<span class="hint">${inWords(reason)}</span>`)}
        </span>
        ${this.isChoosable(entry) ? this.box([entry], entry.name) : nothing}
      </label>
    </li>`;
  }

  private box(entries: Entry[], label: string): TemplateResult {
    const keys = entries.map(({ key }) => key);
    const kept = keys.filter((key) => !this.skip.includes(key)).length;
    const change = (): void => {
      const others = this.skip.filter((key) => !keys.includes(key));
      emit(this, "skipped", kept === keys.length ? [...others, ...keys] : others);
    };
    return html`<input
      type="checkbox"
      aria-label=${label}
      .checked=${kept === keys.length}
      .indeterminate=${kept > 0 && kept < keys.length}
      @change=${change}
    />`;
  }

  static override styles = [
    baseStyles,
    searchStyles,
    css`
      header {
        min-height: 44px;
        padding: 0 12px;
        border-radius: 8px;
        --mdc-icon-size: 20px;
        background: color-mix(in srgb, var(--color, var(--secondary-text-color)) 14%, transparent);
      }
      .same {
        --color: var(--success-color);
      }
      .similar {
        --color: var(--info-color);
      }
      .clashes {
        --color: var(--warning-color);
      }
      label {
        padding: 8px 12px;
      }
      label:has(input) {
        cursor: pointer;
      }
      label span {
        display: block;
        overflow-wrap: anywhere;
      }
      .skipped .name {
        color: var(--secondary-text-color);
        text-decoration: line-through;
      }
      input[type="checkbox"] {
        flex: none;
        width: 20px;
        height: 20px;
        accent-color: var(--primary-color);
        cursor: pointer;
        /* The button that imports stays at the foot of the page, and would cover it. */
        scroll-margin-bottom: 120px;
      }
      section .button {
        padding: 0 12px;
        scroll-margin-bottom: 120px;
      }
    `,
  ];
}
