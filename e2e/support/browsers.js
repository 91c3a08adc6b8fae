import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, firefox } from "@playwright/test";

export const PLAYWRIGHT_CLI = createRequire(import.meta.url).resolve("@playwright/test/cli");

/** Outside node_modules, so that it outlives `npm ci`. */
export const FETCHED_CHROMIUM = fileURLToPath(new URL("../../.browser/chromium", import.meta.url));

export const WINDOWED_CHROMIUMS = ["chromium", "chromium-browser", "google-chrome"];
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

export function findOnPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Playwright's settings for Chromium, or undefined if there is none. */
export function findChromium() {
  const executablePath =
    process.env.CHROMIUM_PATH ??
    findOnPath("chromium-headless-shell", ...WINDOWED_CHROMIUMS) ??
    [
      FETCHED_CHROMIUM,
      chromium.executablePath(),
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ].find(existsSync);
  // Real scrollbars, so that a test can see the page shift.
  const launchOptions = { executablePath, args: OFFLINE, ignoreDefaultArgs: ["--hide-scrollbars"] };
  return executablePath && { browserName: "chromium", launchOptions };
}

export function findFirefox() {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath("firefox-esr");
  if (!executablePath) return existsSync(firefox.executablePath()) ? { browserName: "firefox" } : undefined;
  // It takes both of these to keep Firefox off the network.
  const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" };
  const firefoxUserPrefs = { "services.settings.server": "data:,#remote-settings-dummy/v1" };
  return {
    browserName: "firefox",
    channel: "moz-firefox",
    launchOptions: { executablePath, env, firefoxUserPrefs },
  };
}

/** WebKitGTK's own WebDriver and browser, as Debian packages them. */
export function findWebKit() {
  const driver = findOnPath("xvfb-run") && findOnPath("WebKitWebDriver");
  if (!driver) return undefined;
  const binary = readdirSync("/usr/lib")
    .flatMap((folder) =>
      ["4.1", "4.0"].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
    )
    .find(existsSync);
  return binary && { driver, binary };
}

const ORCA_PROGRAMS = ["orca", "Xvfb", "xdotool", "dbus-daemon", "speech-dispatcher", "openbox"];

/** Playwright's settings for each browser that Orca can read here. It needs one with a window. */
export function findOrcaBrowsers() {
  if (!ORCA_PROGRAMS.every((name) => findOnPath(name))) return {};
  const executablePath = findOnPath(...WINDOWED_CHROMIUMS);
  const systemFirefox = findFirefox()?.launchOptions;
  const windowed = { headless: false, viewport: null };
  return {
    chromium: executablePath && {
      ...windowed,
      browserName: "chromium",
      launchOptions: { executablePath, args: [...OFFLINE, "--force-renderer-accessibility"] },
    },
    firefox: systemFirefox && {
      ...findFirefox(),
      ...windowed,
      launchOptions: {
        ...systemFirefox,
        firefoxUserPrefs: {
          ...systemFirefox.firefoxUserPrefs,
          "accessibility.force_disabled": -1,
          "focusmanager.testmode": false,
        },
      },
    },
  };
}

export const NO_BROWSER = `No browser was found. Get one in any of these ways:
  npx playwright install chromium
  sudo apt-get install chromium
  CHROMIUM_PATH=/path/to/chrome npm test`;
