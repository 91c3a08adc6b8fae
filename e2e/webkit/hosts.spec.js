import { expect } from "@playwright/test";
import { HOSTS } from "../theming/hosts/cases.js";
import { serveHost } from "../theming/hosts/page.js";
import { test } from "./driver.js";

test.describe.configure({ mode: "default" });

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name}: no box moves when the script arrives, and chips stay inside`, {
    tag: /^(Bootstrap|Tailwind|no framework)$/.test(name) ? [] : "@sweep",
  }, async ({ driver, site }) => {
    const run = (code) => driver.executeScript(`return ${code}`);
    for (const chips of [undefined, 1]) {
      const address = await serveHost(site, host, { chips });
      test.skip(!address, "The host is not installed");
      await driver.get(address);
      // Not awaited in the page, where the driver's own timer would count as work under way.
      await run("void enhance().then((result) => (window.result = result))");
      await expect.poll(() => run("window.result")).toEqual({ moved: [], uncovered: [] });
    }
    await run("void pickInAll(12).then(() => (window.result = overflowing()))");
    await expect.poll(() => run("window.result")).toEqual([]);
  });
}
