import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { hasRails } from "./apps/rails/find.js";
import { findChromium, findFirefox, findWebKit, NO_BROWSER } from "./support/browsers.js";

// Runs the browser tests with whatever this machine has, and says what it had to leave out.

if (!findChromium() && !findFirefox()) {
  console.error(NO_BROWSER);
  process.exit(1);
}

const leftOut = [
  !findChromium() && "Chromium (npx playwright install chromium, or set CHROMIUM_PATH)",
  !findFirefox() && "Firefox (apt-get install firefox-esr, or set FIREFOX_PATH)",
  !findWebKit() && "WebKit (apt-get install webkit2gtk-driver xvfb xauth)",
  !hasRails() && "the Rails app (apt-get install ruby-railties ruby-actionpack ruby-actionview puma)",
].filter(Boolean);

const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
const { status } = spawnSync(process.execPath, [playwright, "test", ...process.argv.slice(2)], {
  stdio: "inherit",
});

for (const part of leftOut) console.log(`Left out, as it is not installed: ${part}`);
process.exit(leftOut.length > 0 && process.env.LEAVE_NOTHING_OUT ? 1 : (status ?? 1));
