import { setTimeout as sleep } from "node:timers/promises";
import { percentile, printTable, timeSearch } from "./measure.js";
import { PEERS, SUBJECTS } from "./subjects.js";

const SLOW = { debounce: 300, latency: 50, rounds: 10, warmUp: 2 };

const WORK = {
  "A query seen before": { ...SLOW, query: (round) => `seen${round % 2}`, rest: 400 },
  "A pasted query": { ...SLOW, inputType: "insertFromPaste" },
  "20 new rows": { rows: 20, rounds: 100 },
  "200 new rows": { rows: 200, rounds: 100 },
  "2,000 new rows": { rows: 2000, rounds: 30, rest: 100 },
  "A whole page of 200 kB": { wholePage: true, rounds: 50 },
};

export async function peers(stage) {
  const rows = [];
  for (const [title, work] of Object.entries(WORK)) {
    if (title.includes(process.env.WORK ?? "")) rows.push([title, ...summarize(await race(stage, work))]);
  }
  printTable(
    "Median ms to the DOM",
    ["Work", ...Object.keys(SUBJECTS), "kit ÷ fastest peer", "The same, to paint"],
    rows,
  );
}

async function race(stage, work) {
  const { rounds, warmUp = 20, rest = 25, inputType, query = (round) => `new${round}` } = work;
  const runners = [];
  for (const [name, subject] of Object.entries(SUBJECTS)) {
    runners.push(Object.assign(await stage.open(subject, work), { name, dom: [], paint: [] }));
  }

  for (let round = 0; round < warmUp + rounds; round++) {
    // Each round starts with another subject, so none always runs in the wake of the same one.
    const first = round % runners.length;
    for (const runner of [...runners.slice(first), ...runners.slice(0, first)]) {
      const { dom, paint } = await timeSearch(runner.page, query(round), inputType);
      await sleep(rest);
      if (round < warmUp) continue;
      runner.dom.push(dom);
      runner.paint.push(paint);
    }
  }
  for (const { page } of runners) await page.close();
  return runners;
}

function summarize(runners) {
  const median = (runner, measure) => percentile(runner[measure], 0.5);
  const others = runners.filter(({ name }) => PEERS.includes(name));
  const ratio = (measure) =>
    median(runners[0], measure) / Math.min(...others.map((peer) => median(peer, measure)));
  return [
    ...runners.map((runner) => median(runner, "dom").toFixed(1)),
    ratio("dom").toFixed(2),
    ratio("paint").toFixed(2),
  ];
}
