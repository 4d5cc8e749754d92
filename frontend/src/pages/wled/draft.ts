// An import that is being put together, and the bridge's report of what it would make.

import { Listeners } from "../../common/listeners";
import { language } from "../../common/localize";
import type { Bridge } from "../../data/bridge";
import { asRefusal } from "../../data/requests";
import type { Light } from "../../data/types";
import { type FileKind, readFiles, type WledFile } from "./files";
import { countMade, type Entry, type Report } from "./report";

const TYPING_MS = 200;
const KEYS_IN: Partial<Record<FileKind, RegExp>> = {
  presets: /^(look|playlist)\//,
  palette: /^palette\//,
  ledmap: /^map\//,
  gaps: /^map\//,
};

interface Choices {
  files: readonly WledFile[];
  scale: boolean;
  replace: boolean;
  prefix: string;
  /** The keys of the entries to leave out. */
  skip: readonly string[];
}

const drafts = new WeakMap<Bridge, Draft>();

export class Draft {
  choices: Choices = { files: [], scale: false, replace: false, prefix: "", skip: [] };
  /** Why files of the last choice were not taken. */
  refusedFiles: string[] = [];
  report?: Report;
  /** Why there is no report. */
  refusal?: string;
  /** Whether the report is yet to catch up with the choices, or with the bridge. */
  isStale = false;
  isImporting = false;
  outcome?: { count: number; light: string } | { error: string };
  readonly changes = new Listeners();

  #asked: unknown[] = [];
  #timer?: number;
  #entries = new Map<string, Entry>();

  private constructor(private readonly bridge: Bridge) {}

  /** It outlasts the page, so that a visit to another tab loses nothing. */
  static of(bridge: Bridge): Draft {
    const draft = drafts.get(bridge) ?? new Draft(bridge);
    drafts.set(bridge, draft);
    return draft;
  }

  choose(changed: Partial<Choices>): void {
    this.choices = { ...this.choices, ...changed };
    this.outcome = undefined;
    this.changes.tell();
  }

  async add(chosen: readonly File[]): Promise<void> {
    const { added, refusals } = await readFiles(chosen, this.choices.files);
    for (const { name } of added) this.remove(name);
    this.refusedFiles = refusals;
    this.choose({ files: [...this.choices.files, ...added] });
  }

  /** Its entries' keys may pass to another file's, which the user has not left out. */
  remove(name: string): void {
    const { files, skip } = this.choices;
    const gone = files.find((file) => file.name === name);
    if (!gone) return;
    this.refusedFiles = [];
    this.choose({
      files: files.filter((file) => file !== gone),
      skip: skip.filter((key) => !KEYS_IN[gone.kind]?.test(key)),
    });
  }

  /** Asks for a new report if anything that it depends on has changed. */
  follow(light: Light | undefined): void {
    const { online, lights, looks, playlists, palettes } = this.bridge.data;
    const asking = [
      this.choices,
      light?.id,
      language(),
      online,
      lights,
      looks,
      playlists,
      palettes,
    ];
    if (asking.every((each, at) => each === this.#asked[at])) return;
    this.#asked = asking;
    clearTimeout(this.#timer);
    const payload = this.payloadFor(light);
    this.isStale = payload.files.length > 0;
    if (!this.isStale) this.report = this.refusal = undefined;
    else if (online)
      this.#timer = setTimeout(() => void this.ask(payload), this.report ? TYPING_MS : 0);
  }

  async importTo(light: Light): Promise<void> {
    this.isImporting = true;
    this.outcome = undefined;
    this.changes.tell();
    try {
      const report = await this.bridge.request<Report>("wled/import", this.payloadFor(light));
      this.outcome = { count: countMade(report), light: light.name };
    } catch (error) {
      this.outcome = { error: asRefusal(error).message };
    }
    this.isImporting = false;
    this.#asked = [];
    this.changes.tell();
  }

  /** Without a light, the bridge can read only the settings. */
  private payloadFor(light: Light | undefined): { files: object[]; [key: string]: unknown } {
    const { files, prefix, ...others } = this.choices;
    return {
      ...others,
      light: light?.id,
      prefix: prefix.trim() || undefined,
      files: files
        .filter(({ kind }) => light ?? kind === "config")
        .map(({ name, text }) => ({ name, text })),
    };
  }

  private async ask(payload: object): Promise<void> {
    const asking = this.#asked;
    const answer = await this.bridge
      .request<Report>("wled/import", { ...payload, dry_run: true })
      .catch((error: unknown) => asRefusal(error).message);
    if (asking !== this.#asked) return;
    this.refusal = typeof answer === "string" ? answer : undefined;
    this.report = typeof answer === "string" ? undefined : this.withSkippedInPlace(answer);
    this.isStale = false;
    this.changes.tell();
  }

  /** An entry that the user left out keeps its verdict, so that it does not jump down the page. */
  private withSkippedInPlace(report: Report): Report {
    const entries = report.entries.map((entry) => {
      const isSkipped = entry.reasons.some(({ code }) => code === "skipped");
      return (isSkipped ? this.#entries.get(entry.key) : undefined) ?? entry;
    });
    this.#entries = new Map(entries.map((entry) => [entry.key, entry]));
    return { ...report, entries };
  }
}
