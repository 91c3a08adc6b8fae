import { spawnSync } from "node:child_process";
import { findOnPath, WINDOWED_CHROMIUMS } from "../../support/browsers.js";

export function hasRails() {
  const names = ["rails", "active_record", "action_controller", "action_view", "sqlite3", "kaminari", "puma"];
  const libraries = names.map((name) => `-r${name}`);
  return spawnSync("ruby", [...libraries, "-e", "exit"]).status === 0;
}

/** The Chromium that Capybara can drive, or undefined if a part of it is not installed. */
export function findCapybaraBrowser() {
  const hasGems = spawnSync("ruby", ["-rcapybara", "-rselenium-webdriver", "-e", "exit"]).status === 0;
  return hasGems && findOnPath("chromedriver") ? findOnPath(...WINDOWED_CHROMIUMS) : undefined;
}
