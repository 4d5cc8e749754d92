// What the bridge offers a new strip, and how that is put into words.

import { formatNumber, lookUp, t } from "../../common/localize";
import type { Finding } from "../../data/types";

/** A strip's keys, as in the config. */
export interface StripKeys {
  id?: string;
  name?: string;
  driver?: string;
  chip?: string;
  pixels?: number;
  order?: string;
  host?: string;
  max_current_ma?: number;
  supply?: string;
  overrides?: Record<string, unknown>;
  relay?: number | { pin: number };
  [other: string]: unknown;
}

interface Pin {
  gpio: number;
  header: number;
}

export interface Output {
  id: string;
  driver: string;
  keys: StripKeys;
  needs: string[];
  pins: { data?: Pin; clock?: Pin };
  used_by: string | null;
  findings: Finding[];
}

export interface Chip {
  id: string;
  name: string;
  order: string;
  volts: number;
  channels: number;
  bits: number;
  leds_per_pixel: number;
  clocked: boolean;
  drivers: string[];
}

export interface Options {
  outputs: Output[];
  relay_pins: (Pin & { used_by: string | null })[];
  chips: Chip[];
  supplies: { id: string; max_current_ma: number | null }[];
}

export const amps = (current_ma: number): string => `${formatNumber(current_ma / 1000)} A`;

export const driverName = (driver: string): string => lookUp(`strips.driver.${driver}`) ?? driver;

export function outputName({ driver, keys, pins }: Output): string {
  if (pins.data) return t("strips.pin", { ...pins.data });
  const device = typeof keys.device === "string" ? keys.device.split("/").at(-1) : undefined;
  return device ? `USB: ${device.replace(/^usb-|-if\d+.*$/g, "")}` : driverName(driver);
}

export const isBlocked = ({ findings }: Output): boolean =>
  findings.some(({ severity }) => severity === "error");

/** The one that a strip is on. The bridge leaves out a key that is at its default. */
export function outputOf(keys: StripKeys, { outputs }: Options): Output | undefined {
  const given: StripKeys = { driver: "spi", spi_bus: 0, pin: 18, ...keys };
  return outputs.find((it) =>
    Object.entries(it.keys).every(([key, value]) => given[key] === value),
  );
}

/** The chips that suit the colour order, if it has more or fewer channels than the strip's chip. */
export function likelierChips({ chip, order, driver }: StripKeys, { chips }: Options): Chip[] {
  // The patterns made sense, so the depth was right.
  const bits = chips.find(({ id }) => id === chip)?.bits;
  const fitting = chips.filter((it) => it.order.length === order?.length && it.bits === bits);
  if (fitting.some(({ id }) => id === chip)) return [];
  return fitting.filter(({ drivers }) => drivers.includes(driver ?? "spi"));
}

/** A chip that drives LEDs outside itself is sold on strips of several voltages. */
export function voltagesOf({ id, volts, leds_per_pixel }: Chip): number[] {
  const hasOwnLeds = leds_per_pixel === 1 && !["ws2811", "ws2801"].includes(id);
  return hasOwnLeds ? [volts] : [...new Set([volts, 12, 24])].sort((a, b) => a - b);
}

/** A pixel usually has three LEDs at 12 V and six at 24 V, which fade an eighth below that. */
export function overridesFor(
  volts: number,
  chip: Chip,
  old: object = {},
): Record<string, unknown> | undefined {
  const figures = { supply_v: volts, leds_per_pixel: volts / 4, min_supply_v: (volts * 7) / 8 };
  const others = Object.fromEntries(Object.entries(old).filter(([key]) => !(key in figures)));
  const overrides = volts === chip.volts ? others : { ...others, ...figures };
  return Object.keys(overrides).length ? overrides : undefined;
}

export function chipSummary(chip: Chip): string {
  return [
    `${voltagesOf(chip)
      .map((volts) => formatNumber(volts))
      .join(" / ")} V`,
    lookUp(`strips.channels.${chip.channels}`),
    chip.clocked ? t("strips.clocked") : undefined,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The keys that turn `before` into `after`, as `strip/update` takes them. */
export function changesBetween(before: StripKeys, after: StripKeys): Record<string, unknown> {
  const changed = Object.keys({ ...before, ...after }).filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );
  return Object.fromEntries(changed.map((key) => [key, after[key] ?? null]));
}
