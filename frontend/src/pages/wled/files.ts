// Reads the files that the user chose. Only what is known to be WLED's, and to hold no network
// name or login, comes out of here.

import { t } from "../../common/localize";
import { textOf } from "../../common/text-file";
import { Refusal } from "../../data/requests";
import { isObject, isSettings, type JsonObject, stripped } from "./settings";

// Those of the bridge's wled/limits.py, less room for a request's other keys.
const MOST_FILE_BYTES = 4_000_000;
const MOST_BYTES = 7_900_000;
const MOST_FILES = 160;

const STRING = String.raw`("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)`;
const COMMENT = String.raw`(?://|#|\x60{3}).*|/\*[^]*?(?:\*/|$)`;
const NOISE = new RegExp(String.raw`${STRING}|${COMMENT}|[^\n!-~]+`, "g");
const LAST_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, "g");
const SECRETS_NAME = /(^|[^a-z])wsec(?![a-z])/i;
const PRIVATE_KEY = /["'“](nw|b?ssid|pskl?|pwd|mdns|mqtt|broker|user|ota)["'”]\s*:/i;
const NUMBERED_ENTRY = /"\d{1,3}"\s*:\s*\{/;
const PRESET_KEY = /"(seg|playlist|win|on|bri|ps|ql)"\s*:|"0"\s*:\s*\{\s*\}/;

export type FileKind = "presets" | "config" | "palette" | "ledmap" | "gaps";

export interface WledFile {
  name: string;
  kind: FileKind;
  text: string;
}

const refusal = (code: string, name: string): Refusal =>
  new Refusal(code, t(`wled.refused.${code}`, { name }));

/** WLED leaves bytes of erased flash in a file, and what is round them is still UTF-8. */
async function decoded(file: File): Promise<string> {
  const text = await file.text();
  const isUtf16 = text.startsWith("\ufffd\ufffd");
  return !isUtf16 && /[\u0080-\ufffc]/.test(text) ? text : textOf(file);
}

/** Without comments, blanks and trailing commas. Each line keeps its number. */
function tidied(text: string): string {
  const kept = (found: string, string?: string): string => string ?? found.replace(/[^\n]/g, "");
  const lines = text.replaceAll("\0", "").replaceAll("\t", " ").replace(/\r\n?/g, "\n");
  return lines.replace(NOISE, kept).replace(LAST_COMMA, kept);
}

/** Stray characters may follow the end. Nothing if it is not JSON. */
function parsed(text: string): unknown {
  const closing = text.trimStart().startsWith("[") ? "]" : "}";
  try {
    return JSON.parse(text.slice(0, text.lastIndexOf(closing) + 1));
  } catch {
    return undefined;
  }
}

/** A file other than presets.json, with only the keys that are read. */
function recognised(data: unknown): [FileKind, unknown] | undefined {
  if (Array.isArray(data)) {
    const isGap = (each: unknown): boolean => ["-1", "0", "1"].includes(String(each));
    return data.length && data.every(isGap) ? ["gaps", data] : undefined;
  }
  if (!isObject(data)) return undefined;
  const given: JsonObject = Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key.toLowerCase(), value]),
  );
  const { palette, map, width, height } = given;
  if (isSettings(given)) return ["config", stripped(given)];
  if (Array.isArray(palette)) return ["palette", { palette }];
  if (Array.isArray(map)) return ["ledmap", { map, width, height }];
  // One preset, as WLED's page shows it for copying. Beside a `state` is the name of the Wi-Fi.
  const state = isObject(data.state) ? data.state : data;
  return (state.seg ?? state.playlist ?? state.win) ? ["presets", state] : undefined;
}

async function read(file: File): Promise<WledFile> {
  const { name } = file;
  if (SECRETS_NAME.test(name)) throw refusal("secrets", name);
  if (file.size > MOST_FILE_BYTES) throw refusal("too_large", name);
  const whole = tidied(await decoded(file));
  if (!whole.trim()) throw refusal("empty", name);
  const data = parsed(whole);
  const known = recognised(data);
  // Presets go as text: the bridge mends them, and finds an entry that is there twice.
  const text = known ? JSON.stringify(known[1]) : whole;
  if (PRIVATE_KEY.test(text)) {
    if (data === undefined) throw refusal("private", name);
    throw refusal(/"(psk|pwd)"\s*:/.test(text) ? "secrets" : "foreign", name);
  }
  if (known) return { name, kind: known[0], text };
  if (NUMBERED_ENTRY.test(text) && PRESET_KEY.test(text)) return { name, kind: "presets", text };
  throw refusal(data === undefined && /^\s*\{/.test(text) ? "broken" : "foreign", name);
}

/** The files that can be added to `held`, and why the others cannot. One replaces its namesake. */
export async function readFiles(
  chosen: readonly File[],
  held: readonly WledFile[],
): Promise<{ added: WledFile[]; refusals: string[] }> {
  const sizeOf = ({ name, text }: WledFile): number =>
    new Blob([JSON.stringify({ name, text })]).size;
  const sizes = new Map(held.map((file) => [file.name, sizeOf(file)]));
  const added = new Map<string, WledFile>();
  const refusals = new Set<string>();
  if (new Set([...held, ...chosen].map(({ name }) => name)).size > MOST_FILES) {
    return { added: [], refusals: [t("wled.too_many", { most: MOST_FILES })] };
  }
  for (const each of chosen) {
    try {
      const file = await read(each);
      const others = [...sizes].reduce((sum, [name, n]) => (name === file.name ? sum : sum + n), 0);
      if (others + sizeOf(file) > MOST_BYTES) throw refusal("too_much", file.name);
      sizes.set(file.name, sizeOf(file));
      added.set(file.name, file);
    } catch (error) {
      refusals.add((error instanceof Refusal ? error : refusal("unreadable", each.name)).message);
    }
  }
  return { added: [...added.values()], refusals: [...refusals] };
}
