import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { startServer } from "../support/process.js";
import { expect, test } from "../support/test.js";

test.describe.configure({ mode: "default", timeout: 600_000 });

const README = readFileSync("README.md", "utf8");
const tool = (name) => resolve("node_modules/.bin", name);

// Without npm's own variables, which would point a new project back at this one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

let folder;
let checkout;
let tarball;

// Packs a copy, because packing rebuilds the files that other tests are serving.
test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = mkdtempSync(join(tmpdir(), "live-search-"));
  checkout = join(folder, "checkout");
  const files = (await run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard")).split("\n");
  for (const file of files.filter(existsSync)) cpSync(file, join(checkout, file));
  await run(checkout, "git", "init", "--quiet");
  await run(checkout, "git", "add", ".");
  await run(
    checkout,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--no-gpg-sign",
    "-m",
    "Copy",
  );
  symlinkSync(resolve("node_modules"), join(checkout, "node_modules"));
  tarball = join(checkout, (await run(checkout, "npm", "pack", "--silent")).trim());
});

test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function newProject(name, ...packages) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", ...packages);
  return project;
}

for (const [name, source] of Object.entries({
  tarball: () => tarball,
  git: () => `git+${pathToFileURL(checkout)}`,
})) {
  test(`installed from ${name}, the README's Node example and its tag search`, {
    tag: name === "git" ? "@sweep" : [],
  }, async ({ page, servers }) => {
    const [, others] = /^npm install \S*\.tgz (.*)$/m.exec(README);
    const project = await newProject(name, source(), ...others.split(" "));
    for (const [, code, file] of README.matchAll(/```js\n(\/\/ (\w+\.m?js)\n.*?)```/gs))
      writeFileSync(join(project, file), code);
    await run(project, .../^npx esbuild .*$/m.exec(README)[0].split(" "));

    const server = await startServer(process.execPath, ["server.mjs"], { cwd: project });
    servers.push(server);
    await page.goto(server.origin);
    await page.getByRole("searchbox").fill("ap");
    await expect(page.getByRole("listitem")).toHaveText(["Apple", "Apricot", "Grape"]);
    await expect(page.locator(".live-search__bar")).toHaveCSS("height", "40px");

    const markup = /```html\n(.*?)```/s.exec(README)[1].replace("/posts", "/");
    await page.locator("body").evaluate((body, markup) => {
      history.replaceState(history.state, "", "/");
      body.innerHTML = markup;
    }, markup);
    await page.locator("live-search").getByRole("searchbox").fill("ch");
    await expect(page.getByRole("listitem")).toHaveText(["Cherry"]);
  });
}

test("the tarball holds only what users need", async () => {
  const files = (await run(".", "tar", "-tzf", tarball)).trim().replaceAll("package/", "").split("\n");
  expect(files.filter((file) => !/^dist\/types\/.*\.d\.ts$/.test(file)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist/element.js",
    "dist/helpers.js",
    "dist/index.js",
    "dist/index.js.map",
    "dist/lazy.js",
    "dist/lazy.js.map",
    ..."ar de es fr it ja ko nl pl pt ru zh".split(" ").map((language) => `dist/locales/${language}.js`),
    "dist/picker.js",
    "dist/picker.js.map",
    "dist/style.css",
    "package.json",
  ]);
});

test("publint and are-the-types-wrong pass", async () => {
  expect(await run(".", tool("publint"), "run", tarball, "--strict")).toContain("All good");
  const report = await run(
    ".",
    tool("attw"),
    tarball,
    "--profile",
    "esm-only",
    "--exclude-entrypoints",
    "style.css",
  );
  expect(report).toContain("hotwire-live-search/helpers");
  expect(report).toContain("hotwire-live-search/element");
  expect(report).toContain("hotwire-live-search/picker");
});

test("in a strict TypeScript project, events are typed and a wrong option does not compile", async () => {
  const project = await newProject("typed", tarball);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], noEmit: true };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(
    join(project, "app.mts"),
    `import { Application } from "@hotwired/stimulus";
    import { register } from "hotwire-live-search";
    import { type Html, liveSearch } from "hotwire-live-search/helpers";
    import "hotwire-live-search/element";
    import "hotwire-live-search/style.css";
    import de from "hotwire-live-search/locales/de";
    import { register as registerPicker } from "hotwire-live-search/picker";

    registerPicker(Application.start());
    liveSearch({ url: "/people.json", pickName: "id", labelKey: "attributes.name", labels: de });
    // @ts-expect-error
    de.retry satisfies number;

    register(Application.start());
    document.addEventListener("live-search:after-search", (event) => {
      event.detail.query satisfies string;
      // @ts-expect-error
      event.detail.query satisfies number;
    });
    liveSearch({ url: "/", turboFrame: "results", size: "lg" }) satisfies Html;
    // @ts-expect-error
    liveSearch({ url: "/", turboFrame: "results", size: "xl" });
    // @ts-expect-error
    liveSearch({ url: "/", turbo_frame: "results" });`,
  );
  expect(await run(project, tool("tsc"))).toBe("");
});

test("a bundler keeps the element and a language, though nothing of theirs is used", async () => {
  const project = await newProject("bundled", tarball);
  const stdin = {
    contents: 'import "hotwire-live-search/element"; import "hotwire-live-search/locales/de"',
    resolveDir: project,
  };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  expect(outputFiles[0].text).toContain('customElements.define("live-search"');
  expect(outputFiles[0].text).toContain("Erneut versuchen");
});
