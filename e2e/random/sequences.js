import fc from "fast-check";
import { html } from "hotwire-live-search/helpers";
import { MORPHING } from "../support/pages.js";
import { ELEMENT_SCRIPT, serveElement } from "../support/tag.js";
import { answerAsIndexPage, isForList, isForSrc, wantsStream } from "./index_page.js";
import { pause, stepsFrom } from "./support.js";

const { constantFrom: oneOf } = fc;

const SCRIPTS = ["player.js", "cancelled_visits.js"];

// Few letters, so that queries repeat and the cache is used.
const STEPS = [
  [8, "type", oneOf("a", "b", "a", "b", " ")],
  [5, "erase"],
  [2, "paste", oneOf("a", "ab", "ba")],
  [4, "press", oneOf("Enter", "Enter", "Escape", "ArrowDown")],
  [1, "clear"],
  [2, "scope", oneOf("all", "towns")],
  [2, "click", oneOf("#next", "#next", "#chip", "#more")],
  [1, "click", oneOf("#delete", "#destroy")],
  [3, "follow", oneOf("#reset", "#example")],
  [1, "reload"],
  [1, "tick"],
  [2, "tickRow"],
  [1, "retry"],
  [3, "back"],
  [1, "forward"],
  [2, "morph"],
  [1, "reconnect"],
  [1, "openResult"],
  [1, "changeData"],
  [1, "write"],
];

const FAULTS = {
  none: (_, answer) => answer(),
  slowBody(request, answer) {
    if (!wantsStream(request)) request.begin();
    setTimeout(answer, 30);
  },
  status: (request) => request.send("Sorry", 500),
  noFrame: (request) => request.send("<p>Sign in</p>"),
  refuse: (request) => request.refuse(),
  cut: (request) => request.cut(),
  hang: () => {},
};

const sequence = fc.record({
  options: fc.record({
    debounce: oneOf(0, 10, 25),
    minLength: oneOf(1, 1, 2),
    history: oneOf("auto", "auto", "auto", "replace", "off"),
    cache: oneOf(true, true, false),
    morph: oneOf(false, false, true),
    recentSearches: fc.boolean(),
  }),
  mode: oneOf({}, {}, { dropdown: true }, { modal: true }),
  frameOnly: fc.boolean(),
  asElement: oneOf(false, false, true),
  pathPaging: fc.boolean(),
  lazy: oneOf(false, false, true),
  path: oneOf("/search", "/search?tag=ruby", "/search?q=ab&tag=ruby&open=1"),
  steps: stepsFrom(16, STEPS),
  answers: fc.array(fc.tuple(pause, oneOf(...Array(8).fill("none"), "slowBody", ...Object.keys(FAULTS))), {
    minLength: 12,
  }),
});

// The kit leaves two things to Turbo: a write that gets no answer, and a stream link that is answered with a page.
// A load from another path than the search's has no time limit.
function canSuffer(request, fault) {
  if (isForSrc(request)) return fault !== "hang";
  if (wantsStream(request)) return fault !== "noFrame";
  const followsWrite = request.headers.accept.includes("turbo-stream");
  return isForList(request) && !(followsWrite && /refuse|cut|hang/.test(fault));
}

export function sequenceFor(seed) {
  return fc.sample(sequence, { seed, numRuns: 1, unbiased: true })[0];
}

/** Plays the sequence of this seed on a new page, and returns its breaches of the invariant. */
export async function play(ui, site, seed) {
  const { options, mode, path, steps, answers, ...shape } = sequenceFor(seed);
  const isPopup = Object.keys(mode).length > 0;
  let turn = 0;
  let srcLoads = 0;
  let repaired = false;

  site.version = 1;
  serveElement(site);
  for (const name of SCRIPTS) site.assets[`/${name}`] = `e2e/random/${name}`;
  const stop = site.always(
    () => true,
    (request) => {
      const { pathname } = request.url;
      if (pathname === "/change") return request.send(++site.version);
      if (pathname === "/delete") site.version++;
      repaired ||= pathname === "/repair";
      const [delay, drawn] = answers[turn++ % answers.length];
      // Every other seed's first load of a `src` fails, which chance alone would seldom bring about.
      const fault = isForSrc(request) && srcLoads++ === 0 && seed % 2 ? "status" : drawn;
      // The answer holds the data as it was when the request arrived.
      const then = Object.create(site, { version: { value: site.version } });
      const answer = () => answerAsIndexPage(request, then, shape);
      return setTimeout(
        FAULTS[!repaired && canSuffer(request, fault) ? fault : "none"],
        delay,
        request,
        answer,
      );
    },
  );

  const scripts = SCRIPTS.map((name) => html`<script src="/${name}"></script>`);
  await ui.open(
    { ...options, ...mode, clearButton: true, refreshOn: "written", timeout: 250 },
    { path: isPopup ? "/" : path, head: html`${MORPHING}${scripts}${shape.asElement && ELEMENT_SCRIPT}` },
  );
  await ui.store(["ab", "b"]);
  const hasHistory = options.history === "replace" || (options.history === "auto" && !isPopup);
  const breaches = await ui.page.evaluate(
    (given) => window.play(...given),
    [steps, { minLength: options.minLength, hasHistory, isPopup }],
  );
  stop();
  return breaches;
}
