// The fields of a strip's form. Each gives the keys that change, with `undefined` for one that goes.

import { html, nothing, type TemplateResult } from "lit";

import { t } from "../../common/localize";
import { numberField, selectField, textField, toggleRow } from "../../components/controls";
import {
  amps,
  type Chip,
  chipSummary,
  isBlocked,
  likelierChips,
  type Options,
  type Output,
  outputName,
  outputOf,
  overridesFor,
  type StripKeys,
  voltagesOf,
} from "./setup";

export type Change = (keys: StripKeys) => void;

// The keys that belong to one output, and go with it.
const OF_AN_OUTPUT = [
  ...["spi_bus", "allow_unsteady_clock", "pin", "device", "protocol", "baud", "host", "port"],
  ...["controller_outputs", "rgbw", "universe", "universe_size", "start_channel", "bits"],
  ...["priority", "multicast", "sync"],
];

export const keysFor = (output: Output): StripKeys => ({
  ...Object.fromEntries(OF_AN_OUTPUT.map((key) => [key, undefined])),
  ...output.keys,
});

/** Another chip's figures would not fit this one. Nor would its order, unless that pointed here. */
export const keysForChip = (chip: Chip, keys: StripKeys, options: Options): StripKeys => ({
  ...{ chip: chip.id, overrides: undefined },
  order: likelierChips(keys, options).includes(chip) ? keys.order : undefined,
  // Adalight carries three channels only.
  ...(keys.driver === "serial" && chip.channels > 3 ? { protocol: "awa" } : {}),
});

function wholeNumber(
  keys: StripKeys,
  change: Change,
  key: string,
  min: number,
  max: number,
): TemplateResult {
  const value = keys[key] as number | undefined;
  const placeholder = t("strips.usual");
  return numberField(t(`strips.key.${key}`), value, (it) => change({ [key]: it ?? undefined }), {
    min,
    max,
    placeholder,
  });
}

const isOnNetwork = ({ driver }: StripKeys): boolean =>
  ["ddp", "e131", "artnet"].includes(driver ?? "");

export const lacksHost = (keys: StripKeys): boolean =>
  isOnNetwork(keys) && !keys.host && !keys.multicast;

/** What an output needs besides being chosen. */
export function addressFields(keys: StripKeys, change: Change): TemplateResult | typeof nothing {
  if (keys.driver === "serial") {
    const protocols = [
      { value: "adalight", label: "Adalight" },
      { value: "awa", label: "AWA (HyperSerial)" },
    ];
    return html`<div class="fields">
      ${selectField(t("strips.key.protocol"), String(keys.protocol ?? "adalight"), protocols, (protocol) => change({ protocol }))}
      ${wholeNumber(keys, change, "baud", 1, 12_000_000)}
    </div>`;
  }
  if (!isOnNetwork(keys)) return nothing;
  return html`
    ${textField(t("strips.key.host"), keys.host ?? "", (host) => change({ host: host || undefined }), { required: !keys.multicast, maxlength: 253 })}
    <div class="fields">
      ${wholeNumber(keys, change, "port", 1, 65535)}
      ${keys.driver === "ddp" ? nothing : wholeNumber(keys, change, "universe", 0, 63999)}
    </div>
  `;
}

export function hardwareFields(keys: StripKeys, options: Options, change: Change): TemplateResult {
  const current = outputOf(keys, options);
  const outputs = options.outputs.map((it) => ({
    value: it.id,
    label: outputName(it),
    disabled: it !== current && it.used_by !== keys.id && (Boolean(it.used_by) || isBlocked(it)),
  }));
  if (!current) outputs.unshift({ value: "", label: t("strips.output_gone"), disabled: true });
  const chips = options.chips.filter(
    (it) => it.id === keys.chip || it.drivers.includes(keys.driver ?? "spi"),
  );
  const pick =
    <T extends { id: string }>(among: T[], keysOf: (it: T) => StripKeys) =>
    (id: string) =>
      among.filter((it) => it.id === id).forEach((it) => change(keysOf(it)));
  return html`
    ${selectField(t("strips.step.output"), current?.id ?? "", outputs, pick(options.outputs, keysFor))}
    ${addressFields(keys, change)}
    ${selectField(
      t("strips.step.chip"),
      keys.chip ?? "",
      chips.map((it) => ({ value: it.id, label: `${it.name} · ${chipSummary(it)}` })),
      pick(chips, (it) => keysForChip(it, keys, options)),
    )}
  `;
}

export function powerFields(keys: StripKeys, options: Options, change: Change): TemplateResult {
  const chip = options.chips.find(({ id }) => id === keys.chip);
  const limit = keys.max_current_ma === undefined ? null : keys.max_current_ma / 1000;
  const setLimit = (it: number | null): void =>
    change({ max_current_ma: it === null ? undefined : Math.round(it * 1000) });
  const volts = (chip ? voltagesOf(chip) : []).map((it) => ({
    value: String(it),
    label: `${it} V`,
  }));
  const setVolts = (it: string): void =>
    change({ overrides: chip && overridesFor(Number(it), chip, keys.overrides) });
  const supplies = options.supplies.map(({ id, max_current_ma }) => ({
    value: id,
    label: max_current_ma ? `${id} (${amps(max_current_ma)})` : id,
  }));
  return html`
    <div class="fields">
      ${numberField(t("strips.key.limit"), limit, setLimit, { min: 0.01, step: "any" })}
      ${
        chip && volts.length > 1
          ? selectField(
              t("strips.key.volts"),
              String(keys.overrides?.supply_v ?? chip.volts),
              volts,
              setVolts,
            )
          : nothing
      }
      ${
        supplies.length
          ? selectField(
              t("strips.key.supply"),
              keys.supply ?? "",
              [{ value: "", label: t("strips.own_supply") }, ...supplies],
              (it) => change({ supply: it || undefined }),
            )
          : nothing
      }
    </div>
    <p class="hint">${t("strips.limit_hint")}</p>
  `;
}

export function rareFields(keys: StripKeys, options: Options, change: Change): TemplateResult {
  const relay = typeof keys.relay === "object" ? keys.relay : { pin: keys.relay };
  const pins = options.relay_pins.map((it) => ({
    value: String(it.gpio),
    label: t("strips.pin", { gpio: it.gpio, header: it.header }),
    disabled: Boolean(it.used_by) && it.used_by !== keys.id,
  }));
  const setRelay = (it: string): void =>
    change({ relay: it ? { ...relay, pin: Number(it) } : undefined });
  return html`
    ${toggleRow(t("strips.key.reverse"), Boolean(keys.reverse), (it) => change({ reverse: it || undefined }))}
    <div class="fields">
      ${wholeNumber(keys, change, "max_fps", 1, 1000)}
      ${
        pins.length
          ? selectField(
              t("strips.key.relay"),
              String(relay.pin ?? ""),
              [{ value: "", label: t("strips.no_relay") }, ...pins],
              setRelay,
            )
          : nothing
      }
    </div>
  `;
}
