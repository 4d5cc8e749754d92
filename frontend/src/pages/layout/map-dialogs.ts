// Asks for the maps that are no grid: rings, a cone, and one from a file.

import { html, type TemplateResult } from "lit";

import { notify } from "../../common/events";
import { t } from "../../common/localize";
import { textOf } from "../../common/text-file";
import { numberField, selectField, textField, toggleRow } from "../../components/controls";
import { ask } from "../../components/dialog";
import type { LightElement } from "../../components/element";
import { Refusal } from "../../data/requests";
import { isWrapped, type LightMap, pixelCount, viewKey } from "./places";

interface Cone {
  turns?: number;
  strings?: number;
  height?: number;
  start?: string;
}

const LARGEST_FILE = 1_048_576;
const UPWARDS = { auto: undefined, y: "y", minus_y: "-y", z: "z", minus_z: "-z" };

function askMap(
  host: LightElement,
  heading: string,
  content: () => unknown,
  map: () => object,
): void {
  const { bridge, light } = host;
  const submit = (): Promise<object> => bridge.request("map/set", { light: light.id, map: map() });
  void ask(host, { heading, action: t("common.save"), content, submit });
}

/** What rings and a cone have in common. */
class Winding {
  clockwise: boolean;
  rotation: number | null;
  /** Undefined leaves it to the bridge. */
  wraps?: boolean;

  constructor(keys: LightMap["keys"]) {
    this.clockwise = keys?.clockwise !== false;
    this.rotation = Number(keys?.rotation ?? 0);
    if (keys?.view) this.wraps = isWrapped(keys);
  }

  get keys(): Record<string, unknown> {
    const { clockwise, rotation, wraps } = this;
    return { clockwise, rotation, ...(wraps === undefined ? {} : viewKey(wraps)) };
  }

  fields(shape: object): TemplateResult {
    const turn = (degrees: number | null): unknown => (this.rotation = degrees);
    const wraps = isWrapped({ ...shape, ...this.keys });
    return html`
      ${numberField(t("layout.angle"), this.rotation, turn, { min: -360, max: 360, step: "any" })}
      ${toggleRow(t("layout.clockwise"), this.clockwise, (on) => (this.clockwise = on))}
      ${toggleRow(t("layout.wraps"), wraps, (on) => (this.wraps = on), t("layout.wraps_hint"))}
    `;
  }
}

export function askRings(host: LightElement, keys: LightMap["keys"]): void {
  const pixels = pixelCount(host.light);
  const winding = new Winding(keys?.rings ? keys : null);
  let typed = ((keys?.rings as number[] | undefined) ?? [pixels]).join(", ");
  const rings = (): number[] =>
    typed
      .split(/[\s,;+]+/)
      .filter(Boolean)
      .map(Number);
  const type = (text: string): unknown => (typed = text);
  const content = (): TemplateResult =>
    html`${textField(t("layout.ring_sizes"), typed, type, { required: true, maxlength: 1500 })}
      <p class="hint">${t("layout.ring_sizes_hint", { pixels })}</p>
      ${winding.fields({ rings: rings() })}`;
  askMap(host, t("layout.shape.rings"), content, () => {
    if (!rings().every(Number.isInteger)) {
      throw new Refusal("invalid_value", t("layout.ring_sizes_wrong"));
    }
    return { rings: rings(), ...winding.keys };
  });
}

export function askCone(host: LightElement, keys: LightMap["keys"]): void {
  const cone = keys?.cone as Cone | undefined;
  const winding = new Winding(cone ? keys : null);
  let kind = cone?.strings ? "strings" : "turns";
  let count: number | null = cone?.strings ?? cone?.turns ?? 8;
  let height: number | null = cone?.height ?? 1.5;
  let start = cone?.start ?? "bottom";
  const kinds = ["turns", "strings"].map((value) => ({ value, label: t(`layout.hung.${value}`) }));
  const ends = ["bottom", "top"].map((value) => ({ value, label: t(`layout.end.${value}`) }));
  const anyNumber = { min: 0.1, step: "any", required: true } as const;
  const content = (): TemplateResult =>
    html`${selectField(t("layout.hanging"), kind, kinds, (value) => (kind = value))}
      <div class="fields">
        ${numberField(t(`layout.count.${kind}`), count, (value) => (count = value), anyNumber)}
        ${selectField(t("layout.grid.start"), start, ends, (value) => (start = value))}
      </div>
      ${numberField(t("layout.cone_height"), height, (value) => (height = value), anyNumber)}
      ${winding.fields({})}`;
  const map = (): object => ({ cone: { [kind]: count, height, start }, ...winding.keys });
  askMap(host, t("layout.shape.cone"), content, map);
}

export async function askFile(host: LightElement, file: File): Promise<void> {
  if (file.size > LARGEST_FILE) return notify(t("layout.file_too_large", { name: file.name }));
  const text = await textOf(file);
  if (/"map"\s*:/i.test(text)) return askLedmap(host, file.name, text);
  let up: keyof typeof UPWARDS = "auto";
  let wraps = false;
  const axes = Object.keys(UPWARDS).map((value) => ({ value, label: t(`layout.up.${value}`) }));
  const content = (): TemplateResult =>
    html`${selectField(t("layout.upwards"), up, axes, (value) => (up = value as typeof up))}
      <p class="hint">${t("layout.upwards_hint")}</p>
      ${toggleRow(t("layout.wraps"), wraps, (on) => (wraps = on), t("layout.wraps_hint"))}`;
  askMap(host, file.name, content, () => ({ text, up: UPWARDS[up], ...viewKey(wraps) }));
}

function askLedmap(host: LightElement, name: string, text: string): void {
  let width: number | null = null;
  const content = (): TemplateResult =>
    html`${numberField(t("layout.grid.width"), width, (value) => (width = value), { min: 1 })}
      <p class="hint">${t("layout.ledmap_width_hint")}</p>`;
  askMap(host, name, content, () => ({ text, width }));
}
