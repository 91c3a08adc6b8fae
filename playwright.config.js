import { defineConfig } from "@playwright/test";
import { findChromium, findFirefox } from "./e2e/support/browsers.js";

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  reporter: "dot",
  projects: [
    { name: "chromium", use: findChromium() },
    { name: "firefox", use: findFirefox() },
  ],
});
