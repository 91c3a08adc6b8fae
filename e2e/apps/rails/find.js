import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findOnPath, WINDOWED_CHROMIUMS } from "../../support/browsers.js";

export const GEMFILE = fileURLToPath(new URL("../../../rails/Gemfile", import.meta.url));

// `.ci/ruby` installs here. Whatever a test starts after this import finds that Ruby and its gems first.
const prefix = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "hotwire-live-search/ruby");
const gems = join(prefix, "share/rubygems");
if (existsSync(gems) && process.env.GEM_HOME !== gems) {
  process.env.GEM_HOME = gems;
  process.env.PATH = [join(gems, "bin"), join(prefix, "bin"), process.env.PATH].join(delimiter);
}

let isInstalled;

export function hasRails() {
  isInstalled ??= spawnSync("bundle", ["check", "--gemfile", GEMFILE]).status === 0;
  return isInstalled;
}

/** The Chromium that Capybara can drive, or undefined if a part of it is not installed. */
export function findCapybaraBrowser() {
  return hasRails() && findOnPath("chromedriver") ? findOnPath(...WINDOWED_CHROMIUMS) : undefined;
}
