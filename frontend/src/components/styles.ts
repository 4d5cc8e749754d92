// Colours come from the theme, except on the stage: light only shows against the dark.

import { css } from "lit";

/** For the outermost element. The others inherit these. */
export const themeStyles = css`
  :host {
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --tint: color-mix(in srgb, var(--primary-color) 16%, transparent);
    --active: var(--state-light-active-color, #ffc107);
    /* The theme's own are too pale to be read as small text, so they lean towards its text. */
    --accent-text: color-mix(in srgb, var(--primary-color) 62%, var(--primary-text-color));
    --danger-text: color-mix(in srgb, var(--error-color) 72%, var(--primary-text-color));
    --accent-fill: color-mix(in srgb, var(--primary-color) 78%, #000);
    --stage: #0b0c10;
    --radius: 12px;
  }
`;

/** Text, layout, buttons and fields. */
export const baseStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  button,
  input,
  select,
  textarea {
    margin: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    padding: 0;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }
  option,
  optgroup {
    background: var(--card-background-color);
    color: var(--primary-text-color);
  }
  :disabled {
    opacity: 0.45;
    cursor: default;
  }
  :focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: 1px;
  }
  ha-icon {
    display: flex;
    flex: none;
  }
  h2,
  h3,
  p,
  ul,
  ol {
    margin: 0;
  }
  h2 {
    font-size: 20px;
    font-weight: 400;
    line-height: 1.4;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  a {
    color: var(--accent-text);
  }
  summary {
    padding: 8px 0;
    color: var(--accent-text);
    font-weight: 500;
    cursor: pointer;
  }

  .hint {
    color: var(--secondary-text-color);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .secondary {
    color: var(--secondary-text-color);
  }
  .ellipsis {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .stack {
    display: flex;
    flex-direction: column;
    gap: 12px;
    min-width: 0;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
  }
  .wrap {
    flex-wrap: wrap;
  }
  .end {
    justify-content: flex-end;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr));
    gap: 16px;
    align-items: start;
  }
  .card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    min-width: 0;
    padding: 16px;
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--ha-card-background, var(--card-background-color));
  }
  .list {
    padding: 0;
    list-style: none;
  }
  .list > li {
    display: flex;
    align-items: center;
    gap: 12px;
    min-height: 56px;
  }
  .list > li + li {
    border-top: 1px solid var(--divider-color);
  }
  .empty {
    padding: 24px 16px;
    color: var(--secondary-text-color);
    text-align: center;
  }
  .notice {
    --color: var(--info-color);
    padding: 10px 12px;
    border-radius: 8px;
    overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--color) 14%, transparent);
  }
  .notice.warning {
    --color: var(--warning-color);
  }
  .notice.error {
    --color: var(--error-color);
  }
  .notice.success {
    --color: var(--success-color);
  }

  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    flex: none;
    max-width: 100%;
    min-height: 40px;
    padding: 0 16px;
    border-radius: 20px;
    cursor: pointer;
    background: var(--tint);
    color: var(--accent-text);
    font-weight: 500;
    text-decoration: none;
    --mdc-icon-size: 18px;
  }
  .button.primary {
    background: var(--accent-fill);
    color: #fff;
  }
  .button.plain {
    background: none;
  }
  .button.danger {
    background: none;
    color: var(--danger-text);
  }
  .round {
    display: grid;
    flex: none;
    place-items: center;
    width: 40px;
    height: 40px;
    border-radius: 50%;
    color: var(--secondary-text-color);
  }
  .round[aria-pressed="true"] {
    background: var(--tint);
    color: var(--primary-color);
  }
  @media (hover: hover) {
    :is(.button, .round):hover:not(:disabled) {
      background-image: linear-gradient(var(--fill) 0 0);
    }
  }

  .switch {
    flex: none;
    width: 48px;
    height: 28px;
    padding: 4px;
    border-radius: 14px;
    background: color-mix(in srgb, var(--primary-text-color) 30%, transparent);
  }
  .switch::before {
    content: "";
    display: block;
    width: 20px;
    height: 20px;
    border-radius: 50%;
    background: #fff;
  }
  .switch[aria-checked="true"] {
    background: var(--primary-color);
  }
  .switch[aria-checked="true"]::before {
    margin-inline-start: 20px;
  }
  @media (prefers-reduced-motion: no-preference) {
    .switch,
    .switch::before {
      transition: 0.15s;
    }
  }

  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 140px), 1fr));
    gap: 8px;
  }
  .field {
    display: grid;
    align-content: center;
    min-width: 0;
    min-height: 52px;
    padding: 4px 12px;
    border-radius: 4px 4px 0 0;
    background: var(--fill);
    box-shadow: inset 0 -1px var(--secondary-text-color);
  }
  .field:focus-within {
    box-shadow: inset 0 -2px var(--primary-color);
  }
  .field > span {
    color: var(--secondary-text-color);
    font-size: 12px;
  }
  /* Below 16px, an iPhone zooms in on a field. */
  .field > :is(input, select, textarea) {
    width: 100%;
    min-width: 0;
    padding: 0;
    outline: 0;
    font-size: 16px;
  }
`;
