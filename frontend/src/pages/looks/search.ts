// Finding a look among many.

import { html, nothing } from "lit";

import { t } from "../../common/localize";
import { textField } from "../../components/controls";
import { matches } from "../../components/search";
import type { Look } from "../../data/types";
import { folded } from "./names";

const MOST_WITHOUT_SEARCH = 12;

export const matching = (looks: readonly Look[], words: string): Look[] =>
  looks.filter(({ name }) => matches(words, name) || folded(name).includes(folded(words)));

export function searchField(
  looks: readonly Look[],
  words: string,
  onInput: (words: string) => unknown,
): unknown {
  if (looks.length <= MOST_WITHOUT_SEARCH && !words) return nothing;
  return html`${textField(t("looks.search"), words, onInput, { type: "search" })}
  ${matching(looks, words).length ? nothing : html`<p class="empty">${t("looks.no_match")}</p>`}`;
}
