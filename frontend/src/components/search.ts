// A search field, and what counts as a match.

import { css, html, type TemplateResult } from "lit";

import { valueOf } from "../common/events";
import { icon } from "./controls";

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Whether each word of `query` is in one of the texts, whatever their case and accents. */
export function matches(query: string, ...texts: (string | undefined)[]): boolean {
  const all = plain(texts.join(" "));
  return plain(query)
    .split(/\s+/)
    .every((word) => all.includes(word));
}

export const searchField = (
  label: string,
  query: string,
  onInput: (query: string) => unknown,
): TemplateResult =>
  html`<label class="search"
    >${icon("magnify")}
    <input
      type="search"
      autocomplete="off"
      aria-label=${label}
      placeholder=${label}
      .value=${query}
      @input=${(event: Event) => onInput(valueOf(event))}
    />
  </label>`;

export const searchStyles = css`
  .search {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    min-width: 0;
    height: 36px;
    padding: 0 10px;
    border-radius: 18px;
    background: var(--fill);
    --mdc-icon-size: 18px;
  }
  .search:focus-within {
    outline: 2px solid var(--primary-color);
  }
  .search ha-icon,
  .search ::placeholder {
    color: var(--secondary-text-color);
  }
  /* Below 16px, an iPhone zooms in on a field. */
  .search input {
    width: 100%;
    height: 100%;
    padding: 0;
    outline: 0;
    font-size: 16px;
    text-overflow: ellipsis;
  }
  .search ::placeholder {
    font-size: 14px;
  }
`;
