import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import { layout, sendStream } from "../support/pages.js";
import { expect, test } from "../support/test.js";

// Each case is played twice, beside an idle widget and without one. The page must not be able to tell.

const frame = (content, attributes = "") =>
  html`<turbo-frame id="results" ${raw(attributes)}>${content}</turbo-frame>`;
const link = (href, attributes = "") => html`<a id="go" href="${href}" ${raw(attributes)}>Go</a>`;
const form = (action, attributes = "method=post") =>
  html`<form action="${action}" ${raw(attributes)}><input name="title" value="a"><button id="send">Send</button></form>`;

const ANSWERS = {
  "/plain": frame(html`<p>Plain</p>${form("/invalid")}`),
  "/autofocus": frame(html`<input id="title" autofocus>`),
  "/long": frame(html`<p class="tall">Long</p><p id="end">End</p>`),
  "/script": frame(
    html`<script>document.body.dataset.runs = (document.body.dataset.runs ?? "") + "x"</script>`,
  ),
  "/permanent": frame(html`<p id="kept" data-turbo-permanent>New</p><p>Around</p>`),
  "/nested": frame(html`<turbo-frame id="inner" src="/inner"></turbo-frame>`),
  "/inner": html`<turbo-frame id="inner">Inner</turbo-frame>`,
  "/recursive": html`<turbo-frame id="outer" recurse="results" src="/outer"></turbo-frame>`,
  "/outer": html`<turbo-frame id="outer">${frame("Deep")}</turbo-frame>`,
  "/reload": html`<p>Sign in</p>`,
};

const click = (...selectors) => selectors.map((selector) => (page) => page.locator(selector).click());
const run = (script) => (page) => page.evaluate(script);
const back = run(() => {
  history.back();
  return new Promise((resolve) => addEventListener("turbo:load", () => resolve(), { once: true }));
});

const CASES = {
  "a link": [frame(link("/plain")), click("#go")],
  "a link from outside": [html`${link("/plain", "data-turbo-frame=results")}${frame("Old")}`, click("#go")],
  "a link to the top": [frame(link("/plain"), "target=_top"), click("#go")],
  "a redirect": [frame(link("/redirect")), click("#go")],
  "a 404 that holds the frame": [frame(link("/missing")), click("#go")],
  "a 204": [frame(form("/empty")), click("#send")],
  "a GET form": [frame(form("/plain", "")), click("#send")],
  "a POST that redirects": [frame(form("/redirect")), click("#send")],
  "a POST that answers 422": [frame(form("/invalid")), click("#send")],
  "a POST that answers with a stream": [frame(html`<p id="note">Old</p>${form("/stream")}`), click("#send")],
  "a link with a method": [frame(link("/redirect", "data-turbo-method=delete")), click("#go")],
  "a stream link": [frame(html`<p id="note">Old</p>${link("/stream", "data-turbo-stream")}`), click("#go")],
  "advance on a link, and Back": [
    frame(link("/plain", "data-turbo-action=advance")),
    [...click("#go"), back],
  ],
  "advance on the frame, then a 422": [
    frame(link("/plain"), "data-turbo-action=advance"),
    click("#go", "#send"),
  ],
  "replace on a link": [frame(link("/plain", "data-turbo-action=replace")), click("#go")],
  autofocus: [frame(link("/autofocus")), click("#go")],
  autoscroll: [frame(link("/long"), "autoscroll"), click("#go")],
  "a script": [frame(link("/script")), click("#go")],
  "a permanent element": [
    frame(html`<p id="kept" data-turbo-permanent>Old</p>${link("/permanent")}`),
    click("#go"),
  ],
  "a nested frame": [frame(link("/nested")), click("#go")],
  recurse: [frame(link("/recursive")), click("#go")],
  "a disabled frame": [frame(link("/plain"), "disabled"), click("#go")],
  "a new src": [frame("Old"), [run(() => results.setAttribute("src", "/plain"))]],
  "a src that answers with a stream": [
    frame(html`<p id="note">Old</p>`),
    [run(() => results.setAttribute("src", "/stream"))],
  ],
  "a lazy src": [
    html`<p class="tall"></p>${frame("Old", "src=/plain loading=lazy")}`,
    [run(() => results.scrollIntoView())],
  ],
  "reload() with morphing": [
    frame("Old", "src=/plain refresh=morph"),
    [
      run(async () => {
        results.querySelector("p").append(" changed");
        await results.reload();
        log.push(`reloaded: ${results.textContent}`);
      }),
    ],
  ],
  "a paused render": [
    frame(link("/plain")),
    [
      run(() =>
        addEventListener("turbo:before-frame-render", (event) => {
          event.preventDefault();
          setTimeout(event.detail.resume, 10);
        }),
      ),
      ...click("#go"),
    ],
  ],
  "a render of the app's own": [
    frame(link("/plain")),
    [
      run(() =>
        addEventListener("turbo:before-frame-render", ({ detail }) => {
          detail.render = (current, next) => current.append(...next.children);
        }),
      ),
      ...click("#go"),
    ],
  ],
  "a missing frame that the app handles": [
    frame(link("/reload")),
    [run(() => addEventListener("turbo:frame-missing", (event) => event.preventDefault())), ...click("#go")],
  ],
};

function serve(site, content, widget) {
  return site.always(
    () => true,
    (request) => {
      const { pathname } = request.url;
      if (pathname === "/redirect") return request.send("", 303, { Location: "/plain" });
      if (pathname === "/empty") return request.send("", 204);
      if (pathname === "/stream") return sendStream(request, ["update", "note", "New"]);
      const status = { "/invalid": 422, "/missing": 404 }[pathname];
      const body = pathname === "/" ? content : (ANSWERS[pathname] ?? frame(pathname));
      request.send(layout(html`<div id="bar">${widget}</div><div id="stage">${body}</div>`, site), status);
    },
  );
}

function watch() {
  window.log = [];
  window.bodies = [];
  // What a listener gets by walking an event's detail, as a logger or a test harness does.
  const read = (value, depth) => {
    if (value instanceof Node) return value.nodeName;
    if (value instanceof URL) return value.href;
    if (value instanceof Headers) return [...value].filter(([name]) => name !== "date");
    if (value !== Object(value)) return value;
    if (typeof value === "function" || value instanceof Event || !depth) return typeof value;
    const properties = {};
    // Turbo's delegates lead to all of its state, and the id of a request is random.
    for (const name in value)
      if (!/^(delegate|restorationIdentifier|timing|X-Turbo-Request-Id)$/.test(name))
        properties[name] = read(value[name], depth - 1);
    return properties;
  };
  const readDetail = (detail) => {
    const { fetchResponse } = detail ?? {};
    // The kit keeps the frame's requests out of the HTTP cache on purpose.
    const plain = JSON.parse(
      JSON.stringify(read(detail, 4), (name, value) => (name === "cache" ? undefined : value)),
    );
    if (!fetchResponse) return plain;
    const { location, redirected, statusCode, contentType, response } = fetchResponse;
    const stage = (text) => text?.replace(/.*<div id="stage">/s, "");
    bodies.push(fetchResponse.responseHTML.then(stage), fetchResponse.responseText.then(stage));
    return {
      ...plain,
      location: location.href,
      redirected,
      statusCode,
      contentType,
      clone: response.clone().url,
    };
  };
  const types = `click before-visit visit before-cache before-render render load submit-start submit-end before-fetch-request
    before-fetch-response fetch-request-error before-frame-render before-frame-morph frame-render frame-load frame-missing before-stream-render`;
  // A nested frame's load races with the end of its parent's, widget or no widget.
  for (const type of types.split(/\s+/))
    document.addEventListener(
      `turbo:${type}`,
      ({ target, detail }) => target.id === "inner" || log.push([type, target.localName, readDetail(detail)]),
    );
  // Turbo disables the button, which keeps the focus only if the answer beats the next paint.
  document.addEventListener("turbo:submit-start", ({ detail }) => detail.formSubmission.submitter?.blur());
  window.entriesBefore = history.length;
}

async function look() {
  const stage = document.querySelector("#stage").cloneNode(true);
  // The kit's notes to itself.
  for (const element of stage.querySelectorAll("*"))
    for (const name of element.getAttributeNames())
      if (name.startsWith("data-live-search-")) element.removeAttribute(name);
  return {
    events: log,
    bodies: await Promise.all(bodies),
    markup: stage.innerHTML,
    focus: document.activeElement.id,
    address: location.href,
    entries: history.length - entriesBefore,
    scroll: scrollY,
    runs: document.body.dataset.runs,
  };
}

for (const [name, [content, steps]] of Object.entries(CASES)) {
  test(`an idle widget makes no difference to ${name}`, {
    tag: /advance|stream|morph|paused/.test(name) ? "@turbo" : [],
  }, async ({ ui, site, page }) => {
    const outcomes = [];
    for (const widget of ["", liveSearch({ url: "/search", turboFrame: "results" })]) {
      const stop = serve(site, content, widget);
      // So that neither run starts from the other's history.
      await page.goto(`${site.origin}/start`);
      await ui.open(
        {},
        {
          path: "/",
          css: "#bar { height: 60px } .tall { height: 300vh }",
          head: html`<meta name="turbo-prefetch" content="false">`,
        },
      );
      await page.evaluate(watch);
      for (const step of steps) {
        await step(page);
        if (step === steps.at(-1)) await page.waitForFunction(() => log.length > 0);
        await ui.settled();
      }
      outcomes.push(await page.evaluate(look));
      stop();
    }
    expect(outcomes[0].events).not.toEqual([]);
    expect(outcomes[1]).toEqual(outcomes[0]);
  });
}
