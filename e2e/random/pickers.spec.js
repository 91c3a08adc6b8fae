import fc from "fast-check";
import { html } from "hotwire-live-search/helpers";
import { layout, MORPHING } from "../support/pages.js";
import { ELEMENT_SCRIPT, serveElement } from "../support/tag.js";
import { expect, test } from "../support/test.js";
import { answerWithRecords, LABELS, NAMES, pickerForm } from "./picker_form.js";
import { buildKitWithout, inBatches, pause, stepsFrom } from "./support.js";

const { constantFrom: oneOf, nat } = fc;

// Whole labels, texts that match nothing, a text with two matches, one with one match, and the name of two records.
const text = oneOf("a", "b", "ab", "3", "new", "b,", "c", "d", "twin");

const SCRIPTS = ["picker_intent.js", "picker_player.js", "cancelled_visits.js"];

const sequence = fc.record({
  writing: oneOf("element", "helper", "attribute", "attribute"),
  morphs: oneOf(true, true, false),
  steps: stepsFrom(20, [
    [5, "goTo", nat(9)],
    [6, "type", text],
    [3, "typeAndPress", fc.tuple(text, oneOf("Enter", "Tab"))],
    [3, "typeAndSave", text],
    [1, "erase"],
    [1, "paste", oneOf("a, b", "ba\n3, x")],
    [7, "press", oneOf("Enter", "Enter", "Tab", "Escape", "ArrowDown", "Backspace", " ")],
    [1, "leave"],
    [5, "clickRow", nat(4)],
    [1, "removeChip", nat(2)],
    [1, "clear"],
    [1, "reset"],
    [1, "script", nat(5)],
    [1, "removeOption", nat(3)],
    [1, "clone"],
    [1, "reconnect"],
    [1, "changeData", nat(7)],
    [2, "morph"],
    [2, "streamMorph"],
    [1, "submit", oneOf("valid", "invalid", "invalid")],
    [1, "leaveAndReturn"],
  ]),
  answers: fc.array(fc.tuple(pause, oneOf(200, 200, 200, 200, 200, 200, 500, "hang")), { minLength: 8 }),
});

async function play(ui, site, { writing, morphs, steps, answers }) {
  let values = new URLSearchParams(
    "local=1&remote=2&dependent=3&locals[]=2&locals[]=3&remotes[]=4&json=5&jsons[]=1&named=1",
  );
  let turn = 0;
  serveElement(site);
  for (const name of SCRIPTS) site.assets[`/${name}`] = `e2e/random/${name}`;

  const stop = site.always(
    () => true,
    async (request) => {
      const { pathname, search } = request.url;
      const [delay, status] = answers[turn++ % answers.length];
      if (pathname === "/records")
        return setTimeout(
          () => (status === 200 ? answerWithRecords(request) : status === "hang" || request.send("", status)),
          delay,
        );
      if (pathname === "/change") values.set([...NAMES, "named"][search.slice(1)], 1 + (turn % 5));
      if (pathname !== "/form") return request.send(layout("", site));
      if (request.method === "GET")
        return setTimeout(request.send, delay, pickerForm(values, site, { writing }));
      const sent = await request.form();
      if (search === "?invalid")
        return request.send(pickerForm(sent, site, { writing, isInvalid: true }), 422);
      values = new URLSearchParams([...sent].filter(([name]) => !name.startsWith("new_")));
      return request.send("", 303, { Location: "/form" });
    },
  );
  const scripts = SCRIPTS.map((name) => html`<script src="/${name}"></script>`);
  await ui.open(
    {},
    { path: "/form", head: html`${morphs && MORPHING}${scripts}${writing === "element" && ELEMENT_SCRIPT}` },
  );
  const breaches = await ui.page.evaluate((given) => window.play(...given), [steps, LABELS]);
  stop();
  return breaches;
}

const sequenceFor = (seed) => fc.sample(sequence, { seed, numRuns: 1, unbiased: true })[0];

inBatches(
  "each picker shows what would be sent, and sends only what was meant, through random sequences",
  async ({ ui, site }, seed) => {
    const { answers, ...described } = sequenceFor(seed);
    return [await play(ui, site, sequenceFor(seed)), described];
  },
);

for (const [fault, statement, breach] of [
  ["does not follow scripts", "watchScripts(connection, select, changed);", /script: .* shows/],
  ["lets a save pass its text", "guardSaves(connection, picker);", /was saved without/],
  ["takes one of several matches unseen", "another || ", /which the user did not mean/],
]) {
  test(
    `the sequences catch a picker that ${fault}`,
    { tag: "@sweep" },
    async ({ ui, site }, { outputDir }) => {
      test.slow();
      site.assets["/kit.js"] = await buildKitWithout(statement, outputDir);
      const breaches = [];
      for (let seed = 1; seed <= 60 && !breaches.some((found) => breach.test(found)); seed++)
        breaches.push(...(await play(ui, site, sequenceFor(seed))));
      expect(breaches).toContainEqual(expect.stringMatching(breach));
    },
  );
}
