// Words in the user's language. English is built in, and the others are fetched when needed.

import ENGLISH from "strings:en";

import "./after-update"; // here, as this runs before any element is defined
import { Listeners } from "./listeners";

const LANGUAGES = ["en", "de", "fr", "nl", "es"];

export const languageChanges = new Listeners();

let wanted = "en";
let current = { language: "en", strings: ENGLISH };

/** The language that is showing: one of ours. */
export const language = (): string => current.language;

/** Takes Home Assistant's tag, such as `es-419`. One that we lack gives English. */
export async function useLanguage(tag: string): Promise<void> {
  const language = LANGUAGES.find((each) => each === tag.split("-")[0]) ?? "en";
  if (language === wanted) return;
  wanted = language;
  const strings = language === "en" ? ENGLISH : await fetchStrings(language);
  if (wanted !== language) return;
  current = { language, strings };
  languageChanges.tell();
}

async function fetchStrings(language: string): Promise<Record<string, string>> {
  try {
    const response = await fetch(new URL(`${language}.json`, import.meta.url));
    return (await response.json()) as Record<string, string>;
  } catch {
    return ENGLISH;
  }
}

/** A string, with each `{name}` filled in. A `count` chooses between `<key>.one` and `<key>.other`. */
export function t(key: string, values: Record<string, string | number> = {}): string {
  const { count } = values;
  const isOne =
    typeof count === "number" && new Intl.PluralRules(language()).select(count) === "one";
  const template = lookUp(key) ?? lookUp(`${key}.${isOne ? "one" : "other"}`) ?? key;
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = values[name] ?? whole;
    return typeof value === "number" ? formatNumber(value) : value;
  });
}

/** Nothing if there is no such string, as for a word that only a newer bridge has. */
export const lookUp = (key: string): string | undefined => current.strings[key];

export const formatNumber = (value: number, maximumFractionDigits = 2): string =>
  value.toLocaleString(language(), { maximumFractionDigits, useGrouping: Math.abs(value) > 9999 });
