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

// Runs the browser tests in one engine, or with --all in everything. Other arguments go to Playwright.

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

function requireEveryPart() {
  const missing = Object.keys(PARTS).filter((name) => !PARTS[name]());
  if (missing.length === 0) return;
  console.error(`--all needs what is not installed: ${missing.join(", ")}. .ci/run lists Debian's packages.`);
  process.exit(1);
}

function chooseProjects() {
  const engine = findChromium() ? "chromium" : "firefox";
  console.log(
    `Testing in ${engine}. "npm test -- --all" tests every engine, the screen reader and the back ends.`,
  );
  // A slow spec runs when it is asked for by name.
  return [engine, ...(args.length > 0 ? ["slow"] : [])].map((project) => `--project=${project}`);
}

const args = process.argv.slice(2).filter((arg) => arg !== "--all");

if (process.argv.includes("--all")) {
  requireEveryPart();
} else {
  if (!findChromium() && !findFirefox()) fetchChromium();
  if (!args.some((arg) => arg.startsWith("--project"))) args.unshift(...chooseProjects());
}

const { status } = spawnSync(process.execPath, [PLAYWRIGHT_CLI, "test", ...args], { stdio: "inherit" });
process.exit(status ?? 1);
