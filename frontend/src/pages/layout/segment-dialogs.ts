// Asks how to split a strip, and for the ranges of a segment.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";

import { t } from "../../common/localize";
import {
  button,
  iconButton,
  numberField,
  selectField,
  textField,
  toggleRow,
} from "../../components/controls";
import { ask } from "../../components/dialog";
import type { LightElement } from "../../components/element";
import { Refusal } from "../../data/requests";
import { type Gap, longestGap, spansOf, stripOf } from "../../data/segment-plan";
import type { Light } from "../../data/types";

interface Range {
  strip: string;
  first: number;
  last: number;
  reverse: boolean;
}

const MOST_SEGMENTS = 512;
const MOST_RANGES = 64;

export async function askToSplit(host: LightElement, gap: Gap): Promise<void> {
  const { bridge } = host;
  const strip = stripOf(bridge, host.light);
  const room = MOST_SEGMENTS - bridge.data.lights.filter((light) => light.strip).length;
  let [name, parts] = [strip.name, 2];
  /** What is left, if a refusal stops it half way. */
  let [rest, made] = [gap, 0];
  let isOpen = true;
  const progress = Object.assign(document.createElement("progress"), { hidden: true });
  progress.ariaLabel = t("layout.split");
  progress.style.cssText = "width: 100%; accent-color: var(--primary-color)";
  const content = (): TemplateResult => {
    const limits = { min: made + 1, max: Math.min(gap.length, room), required: true };
    const values = { first: gap.start, last: gap.start + gap.length - 1, name: name.trim() };
    return html`${numberField(t("layout.parts"), parts, (value) => (parts = value ?? 2), limits)}
      ${textField(t("common.name"), name, (typed) => (name = typed), { required: true, maxlength: 96 })}
      <p class="hint">${t("layout.split_hint", values)}</p>
      ${progress}`;
  };
  const submit = async (): Promise<void> => {
    for (; made < parts && isOpen; made++) {
      Object.assign(progress, { hidden: false, value: made / parts });
      const length = Math.ceil(rest.length / (parts - made));
      const keys = {
        name: `${name.trim()} ${made + 1}`,
        strip: strip.id,
        start: rest.start,
        length,
      };
      await bridge.request("segment/create", keys);
      rest = { start: rest.start + length, length: rest.length - length };
    }
  };
  await ask(host, { heading: t("layout.split"), action: t("layout.do_split"), content, submit });
  isOpen = false;
}

function rangeFields(range: Range, strips: Light[]): TemplateResult {
  const choices = strips.map(({ id, name }) => ({ value: id, label: name }));
  const max = (strips.find(({ id }) => id === range.strip)?.pixels ?? 1) - 1;
  const pixel = (key: "first" | "last"): TemplateResult =>
    numberField(t(`segment.${key}`), range[key], (value) => (range[key] = value ?? 0), {
      ...{ min: 0, max, required: true },
    });
  return html`${
      strips.length > 1
        ? selectField(t("layout.strip"), range.strip, choices, (id) => (range.strip = id))
        : nothing
    }
    <div class="fields">${pixel("first")} ${pixel("last")}</div>
    ${toggleRow(t("layout.backwards"), range.reverse, (on) => (range.reverse = on))}`;
}

export function askRanges(host: LightElement): void {
  const { bridge, light } = host;
  const ranges: Range[] = light.ranges.map(({ strip, start, length, reverse = false }) => ({
    ...{ strip, first: start, last: start + length - 1, reverse },
  }));
  const add = (): void => {
    const strip = stripOf(bridge, light);
    const { start = 0, length = 1 } = longestGap(spansOf(bridge, strip), strip.pixels) ?? {};
    ranges.push({ strip: strip.id, first: start, last: start + length - 1, reverse: false });
  };
  const group = (range: Range, at: number): TemplateResult => {
    const name = t("layout.range", { number: at + 1 });
    const remove = (): unknown => ranges.splice(at, 1);
    return html`<div class="stack" role="group" aria-label=${name}>
      <div class="row">
        <h3 class="grow">${name}</h3>
        ${iconButton("delete-outline", t("layout.remove_range"), remove, { disabled: ranges.length < 2 })}
      </div>
      ${rangeFields(range, bridge.strips)}
    </div>`;
  };
  const asKeys = ({ strip, first, last, reverse }: Range): object => {
    if (last < first) throw new Refusal("invalid_value", t("layout.range_wrong"));
    // The strip's own dead pixels are listed with the segment's, and must not become its own.
    const ofStrip = new Set(bridge.light(strip)?.ranges[0].skip);
    const skip = light.ranges
      .flatMap((old) => (old.strip === strip ? old.skip : []))
      .filter((pixel) => pixel >= first && pixel <= last && !ofStrip.has(pixel));
    return { strip, start: first, length: last - first + 1, reverse, skip };
  };
  void ask(host, {
    heading: t("layout.ranges"),
    action: t("common.save"),
    content: () =>
      html`<p class="hint">${t("layout.ranges_hint")}</p>
        ${repeat(ranges, (range) => range, group)}
        <div>
          ${button(t("layout.add_range"), add, { icon: "plus", disabled: ranges.length >= MOST_RANGES })}
        </div>`,
    submit: () => bridge.request("segment/update", { id: light.id, ranges: ranges.map(asKeys) }),
  });
}
