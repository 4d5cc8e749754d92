// The browser's own colour chooser, as a round swatch.

import { css } from "lit";

/** With the class `wheel`, it shows every hue in place of its value. */
export const colorInputStyles = css`
  input[type="color"] {
    flex: none;
    width: 32px;
    height: 32px;
    padding: 0;
    border-radius: 50%;
    cursor: pointer;
    box-shadow: 0 0 0 1px var(--divider-color);
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    border: 0;
    border-radius: 50%;
  }
  ::-moz-color-swatch {
    border: 0;
    border-radius: 50%;
  }
  .wheel {
    background: conic-gradient(red, yellow, lime, cyan, blue, magenta, red);
  }
  .wheel::-webkit-color-swatch {
    opacity: 0;
  }
  .wheel::-moz-color-swatch {
    opacity: 0;
  }
`;
