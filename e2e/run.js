import { spawnSync } from "node:child_process";
import { hasDjango } from "./apps/django/find.js";
import { findCapybaraBrowser, hasRails } from "./apps/rails/find.js";
import {
  findChromium,
  findFirefox,
  findOrcaBrowsers,
  findWebKit,
  PLAYWRIGHT_CLI,
} from "./support/browsers.js";
import { fetchChromium } from "./support/fetch_chromium.js";

// Runs the main flows in one engine, CI's selection with --ci, or the full sweep with --all. Other arguments go to
// Playwright.

const PARTS = {
  Chromium: findChromium,
  Firefox: findFirefox,
  WebKit: findWebKit,
  "Orca with Chromium": () => findOrcaBrowsers().chromium,
  "Orca with Firefox": () => findOrcaBrowsers().firefox,
  Rails: hasRails,
  Capybara: findCapybaraBrowser,
  Django: hasDjango,
};

const FLAGS = { "--all": "all", "--ci": "ci" };

function requireEveryPart(flag) {
  const missing = Object.keys(PARTS).filter((name) => !PARTS[name]());
  if (missing.length === 0) return;
  console.error(`${flag} needs what is not installed: ${missing.join(", ")}. .ci/run installs it all.`);
  process.exit(1);
}

/** A file's name, a title or a project asks for tests whatever their tags. An option such as `--workers 1` does not. */
function asksForTests(arg) {
  return /^(--grep(=|$)|--project|--last-failed|--only-changed)/.test(arg) || !/^(-|\d+$)/.test(arg);
}

const flag = Object.keys(FLAGS).find((name) => process.argv.includes(name));
const args = process.argv.slice(2).filter((arg) => !Object.hasOwn(FLAGS, arg));
const selection = FLAGS[flag] ?? (args.some(asksForTests) ? "" : "main");

if (flag) {
  requireEveryPart(flag);
} else {
  if (!findChromium() && !findFirefox()) fetchChromium();
  const engine = findChromium() ? "chromium" : "firefox";
  if (!args.some((arg) => arg.startsWith("--project"))) args.unshift(`--project=${engine}`);
  if (selection)
    console.log(`Testing the main flows in ${engine}. "npm test -- --ci" tests every behaviour.`);
}

const { status } = spawnSync(process.execPath, [PLAYWRIGHT_CLI, "test", ...args], {
  stdio: "inherit",
  env: { ...process.env, SELECTION: selection },
});
process.exit(status ?? 1);
