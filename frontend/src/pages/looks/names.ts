// The names of looks and playlists, compared as the bridge compares them.

import { t } from "../../common/localize";
import { Refusal } from "../../data/requests";

interface Named {
  id: string;
  name: string;
}

/** Case, spaces, hyphens and underscores do not count. */
export const folded = (name: string): string =>
  name
    .toLowerCase()
    .toUpperCase()
    .replace(/[\s_-]/g, "");

export const named = <T extends Named>(all: readonly T[], name: string): T | undefined =>
  all.find((each) => folded(each.name) === folded(name));

/** The first numbered name that none has. */
export function freeName(all: readonly Named[], key: string): string {
  let number = 1;
  while (named(all, t(key, { number }))) number++;
  return t(key, { number });
}

/** A request goes by the name, as an id may be another's name. It may change under a dialog. */
export function presentName(all: readonly Named[], id: string): string {
  const found = all.find((each) => each.id === id);
  if (!found) throw new Refusal("gone", t("looks.gone"));
  return found.name;
}
