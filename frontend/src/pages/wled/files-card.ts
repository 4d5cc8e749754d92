// Where to get WLED's files, and those that the user has chosen.

import { css, html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";

import { t } from "../../common/localize";
import { fileButton, iconButton, notice } from "../../components/controls";
import type { Draft } from "./draft";
import type { WledFile } from "./files";

export function filesCard(draft: Draft, isDraggedOver: boolean): TemplateResult {
  const { files } = draft.choices;
  const label = files.length ? t("wled.add_files") : t("wled.choose");
  const kind = files.length ? undefined : "primary";
  return html`<section class="card">
    <h2>${t("wled.heading")}</h2>
    <p class="secondary" ?hidden=${files.length > 0}>${t("wled.intro")}</p>
    <details ?open=${!files.length}>
      <summary>${t("wled.where")}</summary>
      <ol>
        <li>${t("wled.where_backup")}</li>
        <li>${t("wled.where_others")}</li>
      </ol>
      <p class="hint">${t("wled.privacy")}</p>
    </details>
    <div class="drop row wrap ${isDraggedOver ? "over" : ""}">
      ${fileButton(label, (chosen) => draft.add(chosen), { multiple: true, kind })}
      <span class="secondary">${t("wled.or_drop")}</span>
    </div>
    ${draft.refusedFiles.map((message) => notice("error", message))}
    <ul class="files" aria-label=${t("wled.files")} ?hidden=${!files.length}>
      ${repeat(
        files,
        ({ name }) => name,
        (file) => fileRow(draft, file),
      )}
    </ul>
  </section>`;
}

function fileRow(draft: Draft, { name, kind }: WledFile): TemplateResult {
  const remove = (event?: Event): void => {
    // The focus would be lost with the row.
    (event?.target as Element).closest("section")?.querySelector("button")?.focus();
    draft.remove(name);
  };
  return html`<li class="row">
    <div class="grow">
      <p class="ellipsis" title=${name}>${name}</p>
      <p class="hint">${t(`wled.file.${kind}`)}</p>
    </div>
    ${iconButton("close", t("wled.remove_named", { name }), remove)}
  </li>`;
}

export const filesStyles = css`
  ol {
    display: grid;
    gap: 4px;
    margin-bottom: 8px;
    padding-inline-start: 20px;
  }
  .drop {
    justify-content: center;
    padding: 16px;
    border: 2px dashed var(--divider-color);
    border-radius: var(--radius);
  }
  .drop.over {
    border-color: var(--primary-color);
    background: var(--fill);
  }
  .files {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 240px), 1fr));
    gap: 8px;
    padding: 0;
    list-style: none;
  }
  .files li {
    padding: 4px 4px 4px 12px;
    border-radius: 8px;
    background: var(--fill);
  }
`;
