// Writes the gem's built files from dist/. With --check, it only fails if they are stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { build } from "esbuild";
import * as kit from "hotwire-live-search";
import { html } from "../helpers/html.ts";
import { DEFAULT_LABELS } from "../helpers/labels.ts";
import { OPTION_RULES } from "../helpers/option_rules.ts";

const ASSETS = "rails/app/assets";
const read = (file) => readFileSync(file, "utf8");
const manifest = JSON.parse(read("package.json"));

/** The file of each entry that a browser imports, by its name in an import map. */
const entries = Object.entries(manifest.exports)
  .filter(([path, { default: file }]) => /^\.\/dist\/\w+\.js$/.test(file) && path !== "./helpers")
  .map(([path, { default: file }]) => [manifest.name + path.slice(1), basename(file)]);

const assets = {
  ...Object.fromEntries(entries.map(([, file]) => [file, read(`dist/${file}`)])),
  "standalone.js": await bundle("standalone"),
  "start.js": await bundle("start"),
  "style.css": read("dist/style.css"),
};

const files = {
  ...Object.fromEntries(Object.entries(assets).map(([name, text]) => [assetPath(name), text])),
  "rails/lib/hotwire_live_search/kit.rb": rubyConstants(),
  "rails/lib/hotwire_live_search/labels.json": `${JSON.stringify(await labels(), null, 2)}\n`,
  "rails/LICENSE": read("LICENSE"),
};

if (process.argv.includes("--check")) check();
else write();

function assetPath(name) {
  return `${ASSETS}/${name.endsWith(".css") ? "stylesheets" : "javascripts"}/hotwire_live_search/${name}`;
}

async function bundle(name) {
  const servedKit = {
    name: "served-kit",
    setup: ({ onResolve }) =>
      onResolve({ filter: /^hotwire-live-search(\/element)?$/ }, ({ kind }) =>
        kind === "dynamic-import" ? { path: resolve("rails/javascript/served_kit.ts") } : undefined,
      ),
  };
  const { outputFiles } = await build({
    entryPoints: [`rails/javascript/${name}.ts`],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    plugins: [servedKit],
    write: false,
  });
  return outputFiles[0].text;
}

async function labels() {
  const all = { en: DEFAULT_LABELS };
  for (const file of readdirSync("dist/locales").sort())
    all[basename(file, ".js")] = (await import(`../dist/locales/${file}`)).default;
  return all;
}

function rubyConstants() {
  const snake = (name) => name.replace(/[A-Z]/g, "_$&").toLowerCase();
  const list = (kind, words) => `%${kind}[\n${words.map((word) => `    ${word}\n`).join("")}  ].freeze`;
  const options = Object.keys(OPTION_RULES);
  const isSlot = (name) => [html``, ""].every(OPTION_RULES[name].test) && !OPTION_RULES[name].test(0);
  const controllers = [];
  kit.register({ register: (name) => controllers.push(name) });
  const labelKeys = /labelKey:(\["[^\]]*\])/.exec(assets["picker.js"]);
  if (!labelKeys) throw new Error("dist/picker.js no longer lists the keys that a label has in JSON.");
  const pins = entries.map(([name, file]) => `    "${name}" => "hotwire_live_search/${file}"`);

  const constants = {
    VERSION: `"${manifest.version}"`,
    PINS: `{\n${pins.join(",\n")}\n  }.freeze`,
    ASSETS: list(
      "w",
      Object.keys(assets).map((name) => `hotwire_live_search/${name}`),
    ),
    CONTROLLERS: list("w", controllers),
    OPTIONS: list("i", options.map(snake)),
    SLOTS: list("i", options.filter(isSlot).map(snake)),
    PICKER_SETTINGS: list("i", Object.keys(kit.LiveSearchPickerController.values).map(snake)),
    LABEL_KEYS: list("w", JSON.parse(labelKeys[1])),
  };
  const lines = Object.entries(constants).map(([name, value]) => `  ${name} = ${value}\n`);
  return `# \`npm run build:gem\` writes this file.\nmodule HotwireLiveSearch\n${lines.join("\n")}end\n`;
}

function write() {
  rmSync(ASSETS, { recursive: true, force: true });
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

function check() {
  const present = readdirSync(ASSETS, { recursive: true }).map((name) => `${ASSETS}/${name}`);
  const stale = [
    ...new Set([...Object.keys(files), ...present.filter((file) => /\.\w+$/.test(file))]),
  ].filter((file) => !existsSync(file) || read(file) !== files[file]);
  if (stale.length === 0) return;
  console.error(`These files are stale. Run "npm run build:gem" and commit them:\n  ${stale.join("\n  ")}`);
  process.exitCode = 1;
}
