import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SearchSession } from "../../controllers/request/search_session.ts";

const FAILURE = { reason: "status", status: 500 };

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (callback) => setTimeout(callback, 16));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A session on a page that is no more than a text, a set of cached queries and a log. */
function start({ isPopup = false, ...limits } = {}) {
  const page = { text: "", cached: new Set(), refused: new Set(), log: [], phases: [], sent: [], reads: 0 };
  const session = new SearchSession(
    { debounceValue: 300, minLengthValue: 1, maxLengthValue: 10, ...limits },
    {
      readSearch(source) {
        page.reads++;
        return { query: page.text, key: `?q=${page.text}`, url: `?q=${page.text}`, source };
      },
      canSearch: () => true,
      idlesOn: ({ query }) => isPopup && !query,
      searchWillStart: ({ query }) => !page.refused.has(query),
      showIdleContent: () => isPopup && !!page.log.push("idle"),
      transport: {
        hasCached: ({ query }) => page.cached.has(query),
        showCached(search) {
          if (!page.cached.has(search.query)) return;
          page.log.push(`cached ${search.query}`);
          session.renderStarted();
          session.resultsShown(search, false);
        },
        send(search) {
          page.log.push(`send ${search.url}`);
          page.sent.push({ search, signal: session.signal });
          session.requestStarted();
        },
      },
      stateChanged: ({ phase }) => page.phases.push(phase),
      confirmedChanged() {},
      searchShown() {},
    },
  );
  return Object.assign(page, {
    session,
    type(text, pause = 0, source = "input") {
      page.text = text;
      session.edit(source, text);
      vi.advanceTimersByTime(pause);
    },
    answer() {
      session.requestEnded();
      session.resultsShown(page.sent.at(-1).search);
    },
  });
}

test("typing waits for a pause, loads and settles", () => {
  const page = start();
  page.type("o", 299);
  page.type("os", 299);
  expect([page.session.state.phase, page.log]).toEqual(["waiting", []]);
  vi.advanceTimersByTime(1);
  expect([page.session.state.phase, page.log]).toEqual(["loading", ["send ?q=os"]]);
  page.answer();
  expect([page.session.state.phase, page.session.isOutdated]).toEqual(["settled", false]);
});

test("the next key ends the request, before its own is sent", () => {
  const page = start();
  page.type("o", 300);
  page.type("os");
  expect(page.sent.map(({ signal }) => signal.aborted)).toEqual([true]);
});

test("a return to the current, confirmed search sends nothing, unless it was marked unconfirmed", () => {
  const page = start();
  page.type("o", 300);
  page.answer();
  page.type("os");
  page.type("o", 300);
  expect([page.session.state.phase, page.log]).toEqual(["settled", ["send ?q=o"]]);
  page.type("os");
  page.session.markUnconfirmed();
  page.type("o", 300);
  expect(page.log).toEqual(["send ?q=o", "send ?q=o"]);
});

test("a cached answer is shown after the key's paint, and checked after the debounce", () => {
  const page = start();
  page.cached.add("o");
  page.type("o");
  expect(page.log).toEqual([]);
  vi.advanceTimersByTime(17);
  expect(page.log).toEqual(["cached o"]);
  vi.advanceTimersByTime(300);
  expect(page.log).toEqual(["cached o", "send ?q=o"]);
});

test("a burst of keys renders only where it starts and where it ends", () => {
  const page = start();
  const prefixes = ["lisbo", "lisb", "lis", "li", "l"];
  page.cached = new Set(prefixes);
  for (const text of prefixes) page.type(text, 70);
  vi.advanceTimersByTime(230);
  expect(page.log).toEqual(["cached lisbo", "cached l", "send ?q=l"]);
});

test("a burst reads the form at its two ends, and is searched a debounce after its last key", () => {
  const page = start();
  for (const text of ["l", "li", "lis", "lisb"]) page.type(text, 70);
  page.type("lisbo", 299, "composition");
  expect([page.reads, page.log]).toEqual([2, []]);
  vi.advanceTimersByTime(1);
  expect(page.sent.map(({ search }) => [search.query, search.source])).toEqual([["lisbo", "composition"]]);
});

test.each([
  ["an emptied popup goes idle", "", { phase: "settled" }],
  ["a query is refused", "l", { phase: "too-short" }],
])("within a burst %s at once", (_, text, state) => {
  const page = start({ isPopup: true, minLengthValue: 2 });
  for (const earlier of ["lisb", "lis", "li"]) page.type(earlier, 70);
  page.type(text);
  expect([page.session.state, page.log]).toEqual([state, ["idle"]]);
  vi.runAllTimers();
  expect(page.sent).toEqual([]);
});

test("the change event of a text filter that was typed in a burst sends nothing early", () => {
  const page = start();
  page.type("l", 70);
  page.type("li", 70);
  page.text = "li&city=O";
  page.session.edit("input");
  page.session.edit("filter");
  expect(page.log).toEqual([]);
  vi.advanceTimersByTime(300);
  expect(page.log).toEqual(["send ?q=li&city=O"]);
});

test("Enter ends a burst, and the next key starts another", () => {
  const page = start();
  for (const text of ["l", "li"]) page.type(text, 70);
  page.session.search("submit");
  page.type("lis", 1000);
  expect(page.log).toEqual(["send ?q=li", "send ?q=lis"]);
  expect(page.sent[0].signal.aborted).toBe(true);
});

test.each([
  ["o", { phase: "too-short" }],
  ["😀", { phase: "too-short" }],
  ["o".repeat(11), { phase: "failed", failure: { reason: "too-long", status: null } }],
])("%s is not sent", (text, state) => {
  const page = start({ minLengthValue: 2 });
  page.type(text, 300);
  expect([page.session.state, page.log]).toEqual([state, []]);
});

test("an empty popup goes idle without a request", () => {
  const page = start({ isPopup: true });
  page.type("o", 300);
  page.type("", 300);
  expect([page.session.state.phase, page.log]).toEqual(["settled", ["send ?q=o", "idle"]]);
});

test("a search that the app refuses leaves the session settled", () => {
  const page = start();
  page.refused.add("o");
  page.type("o", 300);
  expect([page.phases, page.log]).toEqual([["waiting", "settled"], []]);
});

test("a failure lasts until a refresh, which asks for the same page again", () => {
  const page = start();
  page.text = "o";
  page.session.follow({ query: "o", key: "?q=o", url: "?q=o&page=2", source: "refresh", isLink: true });
  expect(page.session.state.phase).toBe("following");
  page.session.requestEnded(FAILURE);
  expect(page.session.state).toEqual({ phase: "failed", failure: FAILURE });
  page.session.refresh();
  expect([page.session.state, page.log]).toEqual([{ phase: "loading" }, ["send ?q=o&page=2"]]);
});

test("a refresh leaves alone a search that is about to be sent, and a result that is being opened", () => {
  const page = start();
  page.type("o", 100);
  page.session.refresh();
  expect(page.log).toEqual([]);
  page.session.follow({ query: "o", key: "?q=o", url: "?q=o", source: "refresh" });
  page.session.refresh();
  vi.runAllTimers();
  expect([page.session.state.phase, page.log]).toEqual(["following", []]);
});

test("after a slow render, even the first key of a burst is not rendered", () => {
  const page = start();
  page.cached = new Set(["lisb", "lis", "li"]);
  vi.stubGlobal("requestAnimationFrame", (callback) => setTimeout(callback, 150));
  page.type("lisb", 1000);
  page.type("lis", 155);
  page.type("li", 160);
  expect(page.log).toEqual(["cached lisb", "send ?q=lisb", "cached li"]);
});

test("a slow render of the server's answer holds back the first remembered one", () => {
  const page = start();
  page.cached = new Set(["lis", "li"]);
  vi.stubGlobal("requestAnimationFrame", (callback) => setTimeout(callback, 150));
  page.session.renderStarted();
  vi.advanceTimersByTime(1000);
  page.type("lis", 155);
  page.type("li", 160);
  expect(page.log).toEqual(["cached li"]);
});
