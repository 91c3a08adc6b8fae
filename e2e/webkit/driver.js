import { spawn } from "node:child_process";
import { test as base, expect } from "@playwright/test";
import { Builder } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { findWebKit } from "../support/browsers.js";
import { serverFixtures } from "../support/site.js";

/** Playwright cannot drive a system's WebKit, so these tests use its runner with WebDriver. */
export const test = base.extend({
  driver: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { driver: command, binary } = findWebKit();
      const port = await findFreePort("127.0.0.1");
      const address = `http://127.0.0.1:${port}`;
      const server = spawn("xvfb-run", ["-a", command, "--host=127.0.0.1", `--port=${port}`], {
        detached: true,
        stdio: "ignore",
      });
      try {
        await expect
          .poll(() =>
            fetch(`${address}/status`).then(
              ({ ok }) => ok,
              () => false,
            ),
          )
          .toBe(true);
        const capabilities = {
          browserName: "MiniBrowser",
          "webkitgtk:browserOptions": { binary, args: ["--automation"] },
        };
        const driver = await new Builder().usingServer(address).withCapabilities(capabilities).build();
        await use(driver);
        await driver.quit();
      } finally {
        process.kill(-server.pid);
      }
    },
    { scope: "worker", timeout: 120_000 },
  ],

  ...serverFixtures,
});

/** Loads a page, and returns what a test does there. */
export async function visit(driver, address) {
  await driver.get(address);
  // Not awaited in the page, where the driver's own timer would count as work under way.
  const settled = async () => {
    await driver.executeScript("window.isSettled = false; probe.settled().then(() => (isSettled = true))");
    await expect.poll(() => driver.executeScript("return window.isSettled")).toBe(true);
  };
  await settled();

  return {
    settled,
    find: (css) => driver.findElement({ css }),
    async type(...keys) {
      await driver
        .switchTo()
        .activeElement()
        .sendKeys(...keys);
      await settled();
    },
    expect: (expression) => expect.poll(() => driver.executeScript(`return ${expression}`)),
  };
}
