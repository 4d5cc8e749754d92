// The panel's pages, in the order of their tabs.

import { literal, type StaticValue } from "lit/static-html.js";

import "../pages/alerts/page";
import "../pages/backup/page";
import "../pages/effects/page";
import "../pages/layers/page";
import "../pages/layout/page";
import "../pages/looks/page";
import "../pages/music/page";
import "../pages/palettes/page";
import "../pages/playlists/page";
import "../pages/strips/page";
import "../pages/wled/page";

export interface Page {
  /** Its place in the address. */
  path: string;
  tag: StaticValue;
  /** Whether it is of use on a bridge that has no strip yet. */
  needsNoLight?: boolean;
}

export const PAGES: readonly Page[] = [
  { path: "effects", tag: literal`pixelbridge-effects-page` },
  { path: "layers", tag: literal`pixelbridge-layers-page` },
  { path: "looks", tag: literal`pixelbridge-looks-page` },
  { path: "playlists", tag: literal`pixelbridge-playlists-page` },
  { path: "palettes", tag: literal`pixelbridge-palettes-page` },
  { path: "layout", tag: literal`pixelbridge-layout-page` },
  { path: "music", tag: literal`pixelbridge-music-page` },
  { path: "alerts", tag: literal`pixelbridge-alerts-page` },
  { path: "strips", tag: literal`pixelbridge-strips-page`, needsNoLight: true },
  { path: "backup", tag: literal`pixelbridge-backup-page`, needsNoLight: true },
  { path: "wled", tag: literal`pixelbridge-wled-page`, needsNoLight: true },
];
