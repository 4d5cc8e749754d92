// Asks how a matrix, or a wall of panels, is wired.

import { html, nothing, type TemplateResult } from "lit";

import { t } from "../../common/localize";
import { notice, numberField, selectField, toggleRow } from "../../components/controls";
import { ask } from "../../components/dialog";
import type { LightElement } from "../../components/element";
import type { Matrix } from "../../data/types";
import "./drawing";
import { type LightMap, pixelCount } from "./places";
import { type Panels, pixelsIn, wiringOf } from "./wiring";

type KeyOf<T> = { [K in keyof Panels]: Panels[K] extends T ? K : never }[keyof Panels];

const CORNERS = ["top_left", "top_right", "bottom_left", "bottom_right"];
const ROTATIONS = ["0", "90", "180", "270"];
const ONE_PANEL: Omit<Panels, "width" | "height"> = {
  ...{ serpentine: true, start: "top_left", vertical: false, rotation: 0, across: 1, down: 1 },
  ...{ chain_start: "top_left", chain_serpentine: false, chain_vertical: false, turn_back: false },
};

/** The rectangle that is nearest to a square. */
function squarest(pixels: number): { width: number; height: number } {
  let height = Math.floor(Math.sqrt(pixels));
  while (pixels % height) height--;
  return { width: pixels / height, height };
}

function matrixOf({ width, height, serpentine, start, vertical, rotation }: Panels): Matrix {
  return { width, height, serpentine, start, vertical, rotation };
}

function fieldsOf(panels: Panels, isWall: boolean): TemplateResult {
  const set = (key: keyof Panels, value: unknown): unknown =>
    Object.assign(panels, { [key]: value });
  const label = (key: keyof Panels): string => t(`layout.grid.${key}`);
  const count = (key: KeyOf<number>): TemplateResult =>
    numberField(label(key), panels[key], (value) => set(key, value), { min: 1, required: true });
  const flag = (key: KeyOf<boolean>): TemplateResult =>
    toggleRow(label(key), panels[key], (on) => set(key, on));
  const corners = CORNERS.map((value) => ({ value, label: t(`layout.corner.${value}`) }));
  const corner = (key: KeyOf<string>): TemplateResult =>
    selectField(label(key), panels[key], corners, (value) => set(key, value));
  const turns = ROTATIONS.map((value) => ({ value, label: `${value}°` }));
  const turn = (value: string): unknown => set("rotation", Number(value));
  return html`${isWall ? html`<h3>${t("layout.each_panel")}</h3>` : nothing}
    <div class="fields">
      ${count("width")} ${count("height")} ${corner("start")}
      ${selectField(label("rotation"), String(panels.rotation), turns, turn)}
    </div>
    ${flag("vertical")} ${flag("serpentine")}
    ${
      isWall
        ? html`<h3>${t("layout.the_wall")}</h3>
            <div class="fields">${count("across")} ${count("down")}</div>
            ${corner("chain_start")} ${flag("chain_vertical")} ${flag("chain_serpentine")}
            ${panels.chain_serpentine ? flag("turn_back") : nothing}`
        : nothing
    }`;
}

export function askGrid(
  host: LightElement,
  keys: LightMap["keys"],
  isWall: boolean,
): Promise<boolean> {
  const { bridge, light } = host;
  const pixels = pixelCount(light);
  const skipped = new Set(
    light.ranges.flatMap(({ strip, start, length, skip }) =>
      skip.filter((it) => it >= start && it < start + length).map((it) => `${strip} ${it}`),
    ),
  ).size;
  const panels: Panels = {
    ...{ ...ONE_PANEL, ...squarest(pixels), ...light.matrix, ...(keys?.panels as Partial<Panels>) },
    ...(isWall ? {} : { across: 1, down: 1 }),
  };
  const preview = (): TemplateResult => {
    const needed = pixelsIn(panels);
    return needed === pixels || needed === pixels - skipped
      ? html`<pixelbridge-map-drawing style="--tallest: 130px" .places=${wiringOf(panels)}>
        </pixelbridge-map-drawing>`
      : notice("warning", t("layout.misfit", { needed, pixels }));
  };
  // Only a segment that was made at run time has a matrix to change. One panel is the same thing.
  const submit = (): Promise<object> =>
    !isWall && light.strip && light.source === "runtime"
      ? bridge.request("segment/update", { id: light.id, matrix: matrixOf(panels), map: null })
      : bridge.request("map/set", { light: light.id, map: { panels } });
  return ask(host, {
    heading: t(isWall ? "layout.shape.panels" : "layout.shape.matrix"),
    action: t("common.save"),
    // With room kept for it, the buttons do not move from under a finger when a field is left.
    content: () =>
      html`<div style="display: grid; align-items: center; height: 154px">${preview()}</div>
        ${fieldsOf(panels, isWall)}`,
    submit,
  });
}
