// @ts-check
import js from "@eslint/js";
import lit from "eslint-plugin-lit";
import globals from "globals";
import typescript from "typescript-eslint";

const FRONTEND = "custom_components/pixelbridge/frontend";
// These are older than the checks.
const UNCHECKED = `card colors dom editor effect-controls effect-gallery header layout light-controls
  picker pixel-view pixelbridge-card segment-bar segment-form segment-plan slider styles subscription`;

/** @type {import("eslint").Rule.RuleModule} */
const typeChecked = {
  create: (context) => ({
    Program(node) {
      if (!context.sourceCode.text.startsWith("// @ts-check\n")) {
        context.report({ node, message: "Start the file with // @ts-check, or tsc skips it." });
      }
    },
  }),
};

export default [
  { ignores: [".*/", "custom_components/pixelbridge/bundle/", ...UNCHECKED.split(/\s+/).map((name) => `${FRONTEND}/${name}.js`)] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    plugins: { own: { rules: { "type-checked": typeChecked } } },
    rules: { "own/type-checked": "error" },
  },
  ...typescript.config({
    files: ["frontend/**/*.ts"],
    extends: [typescript.configs.recommended, lit.configs["flat/recommended"]],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // Users' text stays text.
      "no-restricted-imports": ["error", { patterns: ["lit/directives/unsafe-*"] }],
      "no-restricted-properties": ["error", { property: "innerHTML" }],
    },
  }),
  { files: [`${FRONTEND}/**`], languageOptions: { globals: globals.browser } },
  { files: ["scripts/**"], languageOptions: { globals: globals.node } },
];
