// @ts-check
import js from "@eslint/js";
import lit from "eslint-plugin-lit";
import globals from "globals";
import typescript from "typescript-eslint";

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
  { ignores: [".*/", "custom_components/pixelbridge/bundle/"] },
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
  { files: ["scripts/**", "tests/**"], languageOptions: { globals: globals.node } },
];
