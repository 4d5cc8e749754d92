// @ts-check
// Builds the card and the panel into the integration. With --check, it only compares.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

import * as esbuild from "esbuild";

const BUNDLE = "custom_components/pixelbridge/bundle";
const STRINGS = "frontend/strings";
const TRANSLATED = ["de", "fr", "nl", "es"];

/** The strings of one language, each under its file's name and its own key.
 * @param {string} language */
function stringsIn(language) {
  const entries = readdirSync(STRINGS)
    .sort()
    // The bridge sends these in English itself.
    .filter((file) => language !== "en" || file !== "effect_descriptions.json")
    .flatMap((file) => {
      /** @type {Record<string, Record<string, string>>} */
      const strings = JSON.parse(readFileSync(join(STRINGS, file), "utf8"));
      const area = file.replace(/\.json$/, "");
      return Object.entries(strings).map(([key, each]) => [`${area}.${key}`, each[language]]);
    });
  return JSON.stringify(Object.fromEntries(entries));
}

/** @type {esbuild.Plugin} */
const english = {
  name: "english",
  setup(build) {
    build.onResolve({ filter: /^strings:en$/ }, () => ({ path: "en", namespace: "strings" }));
    build.onLoad({ filter: /^en$/, namespace: "strings" }, () => ({
      contents: stringsIn("en"),
      loader: "json",
    }));
  },
};

/** Every file of the bundle, by name. */
async function build() {
  /** @type {esbuild.BuildOptions & {write: false}} */
  const options = { format: "esm", target: "es2022", minify: true, outdir: BUNDLE, write: false };
  const loader = await esbuild.build({
    ...options,
    entryPoints: ["frontend/src/pixelbridge-card.ts"],
  });
  const main = await esbuild.build({
    ...options,
    entryPoints: ["frontend/src/card.ts", "frontend/src/panel.ts"],
    bundle: true,
    splitting: true,
    chunkNames: "shared", // the folder's name in the URL carries the version
    charset: "utf8",
    nodePaths: [".cache/envs/javascript/node_modules"],
    preserveSymlinks: true,
    plugins: [english],
  });
  const built = [...loader.outputFiles, ...main.outputFiles];
  const files = new Map(built.map((file) => [relative(BUNDLE, file.path), file.text]));
  for (const language of TRANSLATED) files.set(`${language}.json`, `${stringsIn(language)}\n`);
  return files;
}

const files = await build().catch((error) => {
  if (!error.errors) throw error;
  return process.exit(1); // esbuild has printed them
});
mkdirSync(BUNDLE, { recursive: true });
const stale = [...new Set([...files.keys(), ...readdirSync(BUNDLE)])].filter((name) => {
  const path = join(BUNDLE, name);
  return !existsSync(path) || readFileSync(path, "utf8") !== files.get(name);
});
if (!process.argv.includes("--check")) {
  for (const name of stale) {
    const text = files.get(name);
    if (text === undefined) rmSync(join(BUNDLE, name));
    else writeFileSync(join(BUNDLE, name), text);
  }
} else if (stale.length) {
  console.error(`Out of date in ${BUNDLE}: ${stale.join(", ")}. Run scripts/frontend.`);
  process.exit(1);
}
