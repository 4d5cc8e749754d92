// The answer to `wled/import`, which docs/wled.md describes.

import { formatNumber, lookUp, t } from "../../common/localize";
import type { PixelRange } from "../../data/types";

export const VERDICTS = ["same", "similar", "clashes", "left_out", "already_there"] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Reason {
  code: string;
  message: string;
  values: Record<string, string | number>;
}

export interface Entry {
  key: string;
  kind: string;
  file: string;
  name: string;
  verdict: Verdict;
  reasons: Reason[];
  effects: { wled_effect: string; effect: string }[];
}

export interface Proposal {
  yaml: string | null;
  strips: { id: string; name: string; chip: string; pixels: number }[];
  segment: { id: string; name: string; ranges: PixelRange[] } | null;
  notes: Reason[];
}

export interface Report {
  light: string | null;
  counts: Record<Verdict, number>;
  entries: Entry[];
  notes: Reason[];
  config: { pi: Proposal; ddp: Proposal } | null;
  refusal: { message: string } | null;
}

export const countMade = ({ counts }: Report): number => counts.same + counts.similar;

export const tally = ({ counts }: Report): string =>
  VERDICTS.filter((verdict) => counts[verdict])
    .map((verdict) => `${t(`wled.verdict.${verdict}`)}\u00a0(${formatNumber(counts[verdict])})`)
    .join(" · ");

/** A reason that only a newer bridge has stays in English. */
export function inWords({ code, message, values }: Reason): string {
  const key = `wled.reason.${code}`;
  return lookUp(key) ? t(key, values) : message;
}
