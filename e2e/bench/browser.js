import { setTimeout as sleep } from "node:timers/promises";
import { liveSearch } from "hotwire-live-search/helpers";
import { printTable, spread, timeSearch } from "./measure.js";
import { KIT, SUBJECTS } from "./subjects.js";

function dropdown(attributes) {
  const form = ({ url }) =>
    liveSearch({ url, turboFrame: "results", debounce: 0, dropdown: true, attributes });
  return { script: KIT, tag: "turbo-frame", form };
}

export async function arrows(stage) {
  const { page } = await stage.open(dropdown(), { rows: 2000 });
  await timeSearch(page, "a");
  const times = await page.evaluate(async () => {
    const times = [];
    for (let press = 0; press < 300; press++) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const start = performance.now();
      document.activeElement.dispatchEvent(
        new KeyboardEvent("keydown", {
          key: press < 150 ? "ArrowDown" : "ArrowUp",
          bubbles: true,
          cancelable: true,
        }),
      );
      await Promise.resolve();
      times.push(performance.now() - start);
    }
    if (document.querySelector("[data-highlighted]").textContent !== "a row 1999")
      throw new Error("The highlight did not move");
    return times;
  });
  printTable("Arrow key in a list of 2,000", ["Script, ms"], [[spread(times)]]);
  await page.close();
}

export async function longDropdown(stage) {
  const rows = [];
  for (const size of [1000, 10_000]) {
    const { page } = await stage.open(dropdown(), { rows: size });
    const times = [];
    for (let round = 0; round < 9; round++) {
      times.push((await timeSearch(page, `q${round}`)).paint);
      await sleep(300);
    }
    rows.push([size, spread(times)]);
    await page.close();
  }
  printTable("A new query in a dropdown", ["Results", "ms to paint"], rows);
}

export async function prefetch(stage) {
  stage.route("/item", () => sleep(100, ["text/html", "<!doctype html><title>Item</title><h1>Item</h1>"]));
  const rows = [];
  for (const isOn of [true, false]) {
    const { page } = await stage.open(dropdown({ "data-turbo-prefetch": String(isOn) }), {});
    const start = page.url();
    const times = [];
    for (let round = 0; round < 20; round++) {
      await page.goto(start);
      await timeSearch(page, `q${round}`);
      await page.keyboard.press("ArrowDown");
      await sleep(400);
      times.push(await page.evaluate(timeEnter));
    }
    rows.push([isOn ? "On" : "Off", spread(times)]);
    await page.close();
  }
  printTable("Enter to the result's page (100 ms server, 400 ms rest)", ["Prefetch", "ms"], rows);
}

function timeEnter() {
  return new Promise((resolve) => {
    const start = performance.now();
    addEventListener("turbo:render", () => resolve(performance.now() - start));
    document.activeElement.dispatchEvent(
      new KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true }),
    );
  });
}

export async function heap(stage) {
  const { page } = await stage.open(SUBJECTS["kit, with history"], {});
  const session = await page.context().newCDPSession(page);
  const rows = [];
  let done = 0;
  for (const upTo of [0, 200, 1000, 3000]) {
    await page.evaluate(
      async ([from, to]) => {
        const field = document.querySelector("input");
        for (let index = from; index < to; index++) {
          field.value = `query ${index}`;
          field.dispatchEvent(new Event("input", { bubbles: true }));
          await new Promise((resolve) => addEventListener("live-search:results", resolve, { once: true }));
        }
      },
      [done, upTo],
    );
    done = upTo;
    rows.push([upTo, ...Object.values(await measureHeap(session))]);
  }
  printTable("Heap after different searches", ["Searches", "Heap, kB", "DOM nodes", "Listeners"], rows);
  await page.close();
  await heapOfLoads(stage);
}

/** What stays in memory of Turbo's own loads of the frame, with no search in between. */
async function heapOfLoads(stage) {
  const rows = [];
  for (const kind of ["write", "paging link", "stream link"]) {
    const { page } = await stage.open(SUBJECTS["kit, with history"], {});
    const session = await page.context().newCDPSession(page);
    const stream = `<turbo-stream action="update" target="note"><template>${"Text. ".repeat(500)}</template></turbo-stream>`;
    stage.route("/stream", () => ["text/vnd.turbo-stream.html", stream]);
    const cells = [];
    for (const count of [1000, 1000]) {
      await page.evaluate(repeatLoad, [kind, count]);
      const { heap, listeners } = await measureHeap(session);
      cells.push(heap, listeners);
    }
    rows.push([kind, ...cells]);
    await page.close();
  }
  printTable(
    "Heap after Turbo's own loads",
    ["Load", "kB after 1,000", "Listeners", "kB after 2,000", "Listeners"],
    rows,
  );
}

async function repeatLoad([kind, count]) {
  const { action } = document.forms[0];
  const [markup, done] = {
    write: [
      `<form method="post" action="${action}?q=a"><button id="go"></button></form>`,
      "live-search:results",
    ],
    "paging link": [
      `<a id="go" href="${action}?q=a&page=2" data-turbo-prefetch="false"></a>`,
      "live-search:results",
    ],
    "stream link": [
      '<a id="go" href="/stream" data-turbo-stream></a><p id="note"></p>',
      "turbo:before-stream-render",
    ],
  }[kind];
  document.querySelector("turbo-frame").removeAttribute("target");
  for (let round = 0; round < count; round++) {
    document.querySelector("turbo-frame").innerHTML = markup;
    document.querySelector("#go").click();
    await new Promise((resolve) => addEventListener(done, () => setTimeout(resolve), { once: true }));
  }
}

async function measureHeap(session) {
  for (const _ of [1, 2, 3]) await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  return { heap: Math.round(usedSize / 1000), nodes, listeners: jsEventListeners };
}
