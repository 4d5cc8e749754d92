// What covers a bridge's lights, as `overlay/list` gives it, and in words.

import { t } from "../../common/localize";
import { kindNamedBy } from "../../components/overlay-rows";
import { formatDuration } from "../playlists/duration";

export interface Overlay {
  kind: "alert" | "progress" | "pixels" | "stream";
  light: string;
  id: string;
  remaining: number | null;
  color?: string;
  colors?: string[];
  color_temp?: number;
  effect?: string | null;
  text?: string;
  value?: number;
  palette?: string | null;
  count?: number;
  protocol?: string;
}

export function detailsOf(overlay: Overlay): string {
  const { id, kind, effect, text, color_temp: kelvin, value, palette, count, protocol } = overlay;
  return [
    text && t("alerts.quoted", { text }),
    effect,
    kelvin && t("alerts.kelvin", { kelvin }),
    value !== undefined && t("common.percent", { value }),
    palette,
    count && t("alerts.pixel_count", { count }),
    protocol?.toUpperCase(),
    kind !== "stream" && t("alerts.id", { id }),
    timeLeftOf(overlay),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** A light that was told to flash has an alert of that id. */
export const kindOf = ({ kind, id }: Overlay): Overlay["kind"] | "flash" =>
  kind === "alert" && kindNamedBy(id) === "flash" ? "flash" : kind;

function timeLeftOf({ kind, remaining }: Overlay): string {
  if (kind === "stream") return t("alerts.until_sender_stops");
  if (remaining === null) return t("alerts.until_cleared");
  return t("alerts.left", { time: formatDuration(Math.ceil(remaining)) });
}
