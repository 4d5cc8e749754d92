/** As the bridge compares names: case, spaces, hyphens and underscores do not count. */
export const folded = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, "");

/** The name that the bridge would take this one for. */
export const sameName = (name: string, among: readonly string[]): string | undefined =>
  among.find((other) => folded(other) === folded(name));
