// Keeps a copy of all that a bridge stores, and puts it back.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";

import { download } from "../../common/download";
import { language, t } from "../../common/localize";
import { textOf } from "../../common/text-file";
import { button, fileButton, notice } from "../../components/controls";
import { ask } from "../../components/dialog";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal, Refusal } from "../../data/requests";

const MOST_BYTES = 64_000_000; // a backup that an editor has indented is larger than its limit
const FORMAT = "pixelbridge-backup";
const KINDS = ["strips", "segments", "maps", "looks", "playlists", "palettes", "pictures"] as const;

type Counts = Partial<Record<(typeof KINDS)[number], number>>;

interface Contents {
  bridge?: { name?: string };
  created?: string;
  holds: Counts;
  replaces: Counts;
  problems: { message: string }[];
}

/** The backup as an object, as its text would take more room in a request. */
async function backupIn(file: File): Promise<unknown> {
  if (file.size > MOST_BYTES) throw new Refusal("too_large", t("common.too_large"));
  const text = await textOf(file);
  try {
    const backup = JSON.parse(text) as { format?: unknown } | null;
    if (backup?.format === FORMAT) return backup;
  } catch {
    // Refused below.
  }
  throw new Refusal("invalid_json", t("backup.not_a_backup", { name: file.name }));
}

function summary({ bridge, created, holds, replaces, problems }: Contents): TemplateResult {
  const when = created
    ? new Date(created).toLocaleString(language(), { dateStyle: "long", timeStyle: "short" })
    : "";
  const cell = "padding: 2px 0; text-align: end; font-weight: inherit";
  return html`
    <p>${t("backup.made", { name: bridge?.name ?? "", when })}</p>
    <table>
      <tr class="hint">
        <td></td>
        <th style=${cell}>${t("backup.now")}</th>
        <th style=${cell}>${t("backup.after")}</th>
      </tr>
      ${KINDS.filter((kind) => holds[kind] || replaces[kind]).map(
        (kind) =>
          html`<tr>
            <th scope="row" style="text-align: start; font-weight: inherit">
              ${t(`backup.kind.${kind}`)}
            </th>
            <td style=${cell}>${replaces[kind] ?? 0}</td>
            <td style=${cell}>${holds[kind] ?? 0}</td>
          </tr>`,
      )}
    </table>
    ${problems.map(({ message }) => notice("warning", message))}
    <p>${t("backup.replaces")}</p>
  `;
}

@customElement("pixelbridge-backup-page")
export class BackupPage extends BridgeElement {
  @state() private outcome?: { of: "save" | "restore"; kind: "success" | "error"; message: string };
  @state() private isBusy = false;

  protected override render(): TemplateResult {
    const told = (of: string): unknown =>
      this.outcome?.of === of ? notice(this.outcome.kind, this.outcome.message) : nothing;
    return html`<div class="columns" aria-busy=${this.isBusy}>
      <section class="card">
        <h2>${t("backup.save")}</h2>
        <p class="secondary">${t("backup.save_text")}</p>
        <div>
          ${button(t("backup.download"), () => this.work("save", () => this.save()), { kind: "primary", icon: "download" })}
        </div>
        ${told("save")}
      </section>
      <section class="card">
        <h2>${t("backup.restore")}</h2>
        <p class="secondary">${t("backup.restore_text")}</p>
        <div>
          ${fileButton(t("backup.choose"), ([file]) => this.work("restore", () => this.restore(file)))}
        </div>
        ${told("restore")}
      </section>
    </div>`;
  }

  private async work(
    of: "save" | "restore",
    task: () => Promise<string | undefined>,
  ): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.outcome = undefined;
    try {
      const message = await task();
      if (message) this.outcome = { of, kind: "success", message };
    } catch (error) {
      this.outcome = { of, kind: "error", message: asRefusal(error).message };
    } finally {
      this.isBusy = false;
    }
  }

  private async save(): Promise<string> {
    const { data } = await this.bridge.request<{ data: object }>("backup/export");
    const today = new Date().toLocaleDateString("sv"); // which writes the year first
    const name = `pixelbridge-${this.bridge.data.info?.id}-${today}.json`;
    download(name, JSON.stringify(data), "application/json");
    return t("backup.saved", { name });
  }

  private async restore(file: File): Promise<string | undefined> {
    const data = await backupIn(file);
    const contents = await this.bridge.request<Contents>("backup/restore", { data, dry_run: true });
    const isDone = await ask(this, {
      heading: t("backup.ask"),
      action: t("backup.restore"),
      content: () => summary(contents),
      submit: () => this.bridge.request("backup/restore", { data }),
    });
    return isDone ? t("backup.restored") : undefined;
  }

  static override styles = [
    baseStyles,
    css`
      [aria-busy="true"] .button {
        cursor: progress;
      }
    `,
  ];
}
