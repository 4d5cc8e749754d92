import { css } from "lit";

/** Large buttons, one for each answer to a question. */
export const tileStyles = css`
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 210px), 1fr));
    gap: 8px;
  }
  .tiles.small {
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
  }
  .tile {
    min-width: 0;
    min-height: 56px;
    padding: 8px 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
    text-align: start;
    overflow-wrap: anywhere;
  }
  .tile:not(:disabled):hover,
  .tile[aria-pressed="true"] {
    border-color: var(--primary-color);
    background: var(--fill);
  }
  .tile .hint {
    display: block;
  }
`;
