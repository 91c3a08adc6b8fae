import { setTimeout as sleep } from "node:timers/promises";
import { html } from "hotwire-live-search/helpers";
import { percentile, printTable } from "./measure.js";
import { PLAIN, SUBJECTS } from "./pickers.js";

// What pickers cost the rest of the page. This is the main thread's CPU time, which other processes disturb little.

const RIVALS = {
  "Plain selects": PLAIN,
  "Tom Select": SUBJECTS["Tom Select"],
  "The kit": SUBJECTS.attribute,
};
const OPTIONS = Array.from({ length: 10 }, (_, at) => html`<option value="${at + 1}">City ${at}</option>`);

function reset(changed) {
  const change = (count) => {
    for (const select of [...document.querySelectorAll("select")].slice(0, count))
      if (select.tomselect) select.tomselect.setValue("5", true);
      else select.value = "5";
  };
  return {
    selects: 1000,
    prepare: (page) => page.evaluate(change, changed),
    act: (page) => page.evaluate(() => document.forms[0].reset()),
    effect: () => s0.value,
  };
}

// Each has a page, what is measured there, and a number that this must have changed.
const WORK = {
  "A key in another field, 50 pickers": {
    selects: 50,
    steps: 10,
    prepare: (page) => page.focus("#note"),
    act: (page) => page.keyboard.press("a"),
    effect: () => note.value.length,
  },
  "A wheel step in a scrolling pane of 50": {
    selects: 50,
    steps: 10,
    style: "height: 400px; overflow: auto",
    prepare: (page) => page.mouse.move(200, 200).then(() => page.evaluate(() => pane.scrollTo(0, 0))),
    act: (page) => page.mouse.wheel(0, 100),
    effect: () => pane.scrollTop,
  },
  "`form.reset()` with 1,000": reset(1),
  "The same reset, after a change to every select": reset(1000),
};

async function open(stage, { script, css, attributes }, { selects, style }) {
  const row = (_, at) =>
    html`<p><label for="s${at}">City ${at}</label> <select id="s${at}" name="s${at}" style="width: 300px"${attributes}>${OPTIONS}</select></p>`;
  const form = () =>
    html`<form><input id="note" aria-label="Note"><div id="pane" style="${style}">${Array.from({ length: selects }, row)}</div></form>`;
  const { page } = await stage.open({ script, css, tag: "div", form }, {});
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const clock = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const painted = () =>
    page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

  /** The milliseconds for one step, up to the second frame after it. */
  const time = async (act, steps = 1) => {
    await painted();
    await sleep(200);
    const start = await clock();
    for (let step = 0; step < steps; step++) await act(page).then(painted).then(painted);
    return (((await clock()) - start) * 1000) / steps;
  };
  return { page, time, start: await time(() => page.evaluate(() => window.start())), times: [] };
}

export async function pageCost(stage) {
  const rows = [];
  const starts = new Map();
  for (const [title, work] of Object.entries(WORK)) {
    if (!title.includes(process.env.WORK ?? "")) continue;
    const runners = [];
    for (const subject of Object.values(RIVALS)) runners.push(await open(stage, subject, work));
    for (let round = 0; round < 5; round++)
      for (const { page, time, times } of runners) {
        await work.prepare(page);
        const before = await page.evaluate(work.effect);
        times.push(await time(work.act, work.steps));
        if ((await page.evaluate(work.effect)) === before) throw new Error(`Nothing came of "${title}"`);
      }
    rows.push([title, ...runners.map(({ times }) => percentile(times, 0.5).toFixed(1))]);
    starts.set(
      work.selects,
      runners.map(({ start }) => start.toFixed(0)),
    );
    for (const { page } of runners) await page.close();
  }
  for (const [selects, times] of starts) rows.push([`Starting ${selects}, once`, ...times]);
  printTable("The rest of the page, median ms of the main thread", ["Work", ...Object.keys(RIVALS)], rows);
}
