import { setTimeout as sleep } from "node:timers/promises";
import { liveSearch } from "hotwire-live-search/helpers";
import { printTable, spread, timeSearch } from "./measure.js";
import { KIT, PEERS, SUBJECTS } from "./subjects.js";

const WORD = "constantinople";
const KEY_GAP = 70;
const ROUNDS = 5;
const BACKSPACE = { key: "Backspace", code: "Backspace", windowsVirtualKeyCode: 8 };

function kit(options) {
  const form = ({ url, debounce }) => liveSearch({ url, turboFrame: "results", debounce, ...options });
  return { script: KIT, tag: "turbo-frame", form };
}

const TYPISTS = {
  kit: kit({ history: "push" }),
  "kit, highlighting": kit({ history: "push", highlight: true }),
  "kit, palette": kit({ modal: true }),
  "kit, palette, highlighting": kit({ modal: true, highlight: true }),
  ...Object.fromEntries(PEERS.map((name) => [name, SUBJECTS[name]])),
};

/** Erasing a word whose every prefix has been searched: the time from each key to the paint that shows it. */
export async function typing(stage) {
  const columns = [await race(stage, 25), await race(stage, 200)];
  printTable(
    `From key to paint, ms, while erasing (CPU slowed 4×, a key every ${KEY_GAP} ms)`,
    ["Subject", "25 table rows", "200 table rows"],
    Object.keys(TYPISTS).map((name, index) => [name, ...columns.map((times) => spread(times[index]))]),
  );
}

async function race(stage, rows) {
  const pages = await Promise.all(Object.values(TYPISTS).map((subject) => prepare(stage, subject, rows)));
  const times = pages.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, page] of pages.entries()) times[index].push(...(await erase(page)));
  for (const page of pages) await page.close();
  return times;
}

async function prepare(stage, subject, rows) {
  const { page } = await stage.open(subject, { rows, debounce: 300, asTable: true });
  await page.evaluate(() => document.querySelector(".live-search__trigger")?.click());
  for (let length = 1; length <= WORD.length; length++) await timeSearch(page, WORD.slice(0, length));
  await page.evaluate(() => {
    // The event's own time stamp, which includes the wait behind whatever the page was doing.
    addEventListener("keydown", ({ timeStamp }) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.times.push(performance.now() - timeStamp);
      requestAnimationFrame(() => port2.postMessage(0));
    });
  });
  return page;
}

async function erase(page) {
  const session = await page.context().newCDPSession(page);
  const presses = [];
  await page.evaluate(() => {
    window.times = [];
  });
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  for (let left = WORD.length; left > 1; left--) {
    // This is not awaited, because a user's next key does not wait for the page.
    presses.push(session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", ...BACKSPACE }));
    presses.push(session.send("Input.dispatchKeyEvent", { type: "keyUp", ...BACKSPACE }));
    await sleep(KEY_GAP);
  }
  await Promise.all(presses);
  await page.locator(`[data-answer="${WORD[0]}"]`).waitFor({ state: "attached" });
  await sleep(400);
  await timeSearch(page, WORD);
  // Only while it is this page's turn, as slowing a page keeps a core busy.
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await session.detach();
  await sleep(400);
  return page.evaluate(() => window.times);
}
