import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { findChromium, NO_BROWSER } from "../support/browsers.js";
import { arrows, heap, longDropdown, prefetch } from "./browser.js";
import { filter } from "./filter.js";
import { matching } from "./matching.js";
import { pageCost } from "./page_cost.js";
import { peers } from "./peers.js";
import { pickers } from "./pickers.js";
import { demo, helper } from "./server_side.js";
import { Stage } from "./stage.js";
import { typing } from "./typing.js";

const PARTS = {
  peers,
  typing,
  pickers,
  pageCost,
  matching,
  filter,
  longDropdown,
  arrows,
  prefetch,
  heap,
  helper,
  demo,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

if (!chosen.every((name) => name in PARTS)) throw new Error(`Choose from: ${Object.keys(PARTS).join(", ")}`);
if (!findChromium()) throw new Error(NO_BROWSER);

const browser = await chromium.launch(findChromium().launchOptions);
const stage = await new Stage(browser).start();
console.log(`Chromium ${browser.version()}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log("Pairs are the median and the 95th percentile.");

for (const name of chosen) await PARTS[name](stage);

stage.stop();
await browser.close();
