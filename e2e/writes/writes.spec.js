import { html, raw } from "hotwire-live-search/helpers";
import { at, layout, results, sendStream, widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const CONTROLS = {
  "a form for the frame": html`<form method="post" action="/delete" data-turbo-frame="results"><button id="act">Delete</button></form>`,
  "a link with a method": html`<a id="act" href="/delete" data-turbo-method="delete" data-turbo-frame="results">Delete</a>`,
  "a form for the page": html`<form method="post" action="/delete"><button id="act">Delete</button></form>`,
};

const ANSWERS = {
  "a redirect to the bare list": (request) => request.send("", 303, { Location: "/search" }),
  "a redirect back": (request) => request.send("", 303, { Location: request.headers.referer }),
  "the bare list": (request, site) => request.send(layout(results(request, site), site)),
  "a stream of the bare list": (request, site) =>
    sendStream(request, ["replace", "results", results(request, site)]),
};

function onDelete(site, answer) {
  site.always(at("/delete"), (request) => {
    site.version++;
    answer(request, site);
  });
}

for (const [control, markup] of Object.entries(CONTROLS)) {
  for (const [name, answer] of Object.entries(ANSWERS)) {
    const isPageVisit = control.endsWith("page");
    // Turbo refuses a 200 for a form that targets the page.
    if (isPageVisit && name === "the bare list") continue;

    test(`${control} that is answered with ${name} leaves field, results and URL in agreement`, async ({
      ui,
      site,
      page,
    }) => {
      onDelete(site, answer);
      await ui.open({}, { rows: () => markup });
      await ui.search("oslo");
      await page.locator("#act").click();
      await expect(ui.answer).toHaveAttribute("data-version", "2");
      await ui.agreesOn(isPageVisit && name === "a redirect to the bare list" ? "" : "oslo");
    });
  }
}

test("the rerun after a write stays on its page", { tag: ["@main", "@turbo"] }, async ({
  ui,
  site,
  page,
}) => {
  onDelete(site, ANSWERS["a redirect to the bare list"]);
  await ui.open({}, { path: "/search?q=oslo&page=2", rows: () => CONTROLS["a form for the frame"] });
  await page.locator("#act").click();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  await expect(ui.answer).toHaveAttribute("data-params", "q=oslo&page=2");
  expect(await ui.address()).toBe("/search?q=oslo&page=2");
  expect(await ui.everShown()).toEqual(["oslo"]);
});

for (const [control, markup] of Object.entries(CONTROLS).slice(0, 2)) {
  test(`a search does not cancel ${control}, and is rerun after it`, { tag: "@turbo" }, async ({
    ui,
    site,
    page,
  }) => {
    const held = site.hold(at("/delete"));
    await ui.open({}, { rows: () => markup });
    await ui.search("oslo");
    await page.locator("#act").click();
    const request = await held.arrived;
    await ui.type("rome");
    await ui.shows("rome");
    site.version = 2;
    request.send("", 303, { Location: "/search?q=oslo" });
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await ui.agreesOn("rome");
  });
}

for (const [name, markup] of Object.entries({
  link: html`<a id="act" href="/search?q=rome" data-turbo-frame="results">Rome</a>`,
  "GET form": html`<form action="/search" data-turbo-frame="results"><button id="act" name="q" value="rome">Rome</button></form>`,
  "link that redirects": html`<a id="act" href="/moved" data-turbo-frame="results">Rome</a>`,
})) {
  test(`a ${name} in the frame that leads to another search brings field and URL along`, {
    tag: ["@main", "@turbo"],
  }, async ({ ui, site, page }) => {
    site.always(at("/moved"), (request) => request.send("", 302, { Location: "/search?q=rome" }));
    await ui.open({}, { rows: () => markup });
    await ui.search("oslo");
    await page.locator("#act").click();
    await ui.agreesOn("rome");
  });
}

for (const [place, setup] of Object.entries({
  in: (more) => ({ rows: () => html`<ul id="rows"></ul>${more}` }),
  beside: (more) => ({ rows: () => raw('<ul id="rows"></ul>'), after: more }),
})) {
  test(`the late answer to a stream link ${place} the frame is dropped`, async ({ ui, site, page }) => {
    await ui.open({}, setup(html`<a href="/search?q=oslo&page=2" data-turbo-stream>More</a>`));
    await ui.search("oslo");
    const held = site.hold(({ params }) => params.has("page"));
    await ui.link("More").click();
    const request = await held.arrived;
    await ui.type("rome");
    await ui.shows("rome");
    sendStream(request, ["append", "rows", html`<li>Late</li>`]);
    await ui.agreesOn("rome");
    await expect(page.getByText("Late")).toHaveCount(0);
  });
}

for (const [name, fail] of Object.entries({
  "a 500": (request) => request.send("Sorry", 500),
  "no answer": (request) => request.refuse(),
})) {
  test(`a write that gets ${name} keeps the results and shows the error`, { tag: "@main" }, async ({
    ui,
    site,
    page,
    complaints,
  }) => {
    onDelete(site, fail);
    await ui.open({}, { rows: () => CONTROLS["a form for the frame"] });
    await ui.search("oslo");
    await page.locator("#act").click();
    await expect(ui.part("errorState")).toBeVisible();
    await ui.agreesOn("oslo");
    // Turbo logs and throws a failed fetch, as it does without the kit.
    expect(complaints.splice(0).length > 0).toBe(name === "no answer");
  });
}

for (const answer of ["a redirect to the bare list", "a redirect back"]) {
  test(`after Enter on Delete and ${answer}, the focus stays where it was if the row does`, async ({
    ui,
    site,
    page,
  }) => {
    const form = html`<form method="post" action="/delete" data-turbo-frame="results"><button>Delete</button></form>`;
    onDelete(site, ANSWERS[answer]);
    await ui.open(
      {},
      {
        rows: () =>
          html`<ul>${[1, 2].map((row) => html`<li><a href="/item/${row}">Row ${row}</a>${form}</li>`)}</ul>`,
      },
    );
    await ui.search("oslo");
    await page.getByRole("button", { name: "Delete" }).last().press("Enter");
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await expect(page.getByRole("button", { name: "Delete" }).last()).toBeFocused();
  });
}

test("when the rerun's page is gone and the server redirects, the URL follows", async ({
  ui,
  site,
  page,
}) => {
  onDelete(site, ANSWERS["a redirect to the bare list"]);
  await ui.open({}, { path: "/search?q=oslo&page=3", rows: () => CONTROLS["a form for the frame"] });
  site.always(
    ({ params }) => params.get("page") === "3",
    ({ send }) => send("", 302, { Location: "/search?q=oslo&page=2" }),
  );
  await page.locator("#act").click();
  await expect(ui.answer).toHaveAttribute("data-params", "q=oslo&page=2");
  expect(await ui.address()).toBe("/search?q=oslo&page=2");
});

/** Keeps the next animation frames back, as a busy page does, until `resume()` is called in the page. */
function stallFrames(page) {
  return page.evaluate(() => {
    const { requestAnimationFrame } = window;
    const waiting = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    window.resume = () => {
      window.requestAnimationFrame = requestAnimationFrame;
      for (const callback of waiting) requestAnimationFrame(callback);
    };
  });
}

test("the answers to two writes that arrive together never show the bare list", { tag: "@turbo" }, async ({
  ui,
  site,
  page,
}) => {
  const form = CONTROLS["a form for the frame"];
  onDelete(site, ANSWERS["a redirect to the bare list"]);
  await ui.open({}, { rows: () => html`${form}${form}` });
  await ui.search("oslo");
  await page.evaluate(async () => {
    const next = (type) => new Promise((resolve) => addEventListener(type, resolve, { once: true }));
    const gates = [];
    // Turbo is given both answers before it can read the first.
    const keepBack = ({ detail: { fetchResponse } }) => {
      const body = fetchResponse.responseHTML;
      const value = new Promise((resolve) => gates.push(() => resolve(body)));
      Object.defineProperty(fetchResponse, "responseHTML", { value });
    };
    for (const button of document.querySelectorAll("#act")) {
      addEventListener("turbo:before-fetch-response", keepBack, { once: true, capture: true });
      button.click();
      await next("turbo:submit-end");
    }
    for (const open of gates) {
      open();
      await next("turbo:before-frame-render");
      await probe.settled();
    }
  });
  await expect(ui.answer).toHaveAttribute("data-version", "3");
  await ui.agreesOn("oslo");
  expect(await ui.everShown()).toEqual(["", "oslo"]);
});

test("a write's slow answer does not bring back older data than a refresh showed", async ({
  ui,
  site,
  page,
}) => {
  const held = site.hold(at("/delete"));
  await ui.open({}, { path: "/search?q=oslo", rows: () => CONTROLS["a form for the frame"] });
  await page.locator("#act").click();
  const write = await held.arrived;
  site.version = 2;
  await ui.act("refresh");
  await expect(ui.answer).toHaveAttribute("data-version", "2");
  site.once(at("/search"), (request) => request.send(results(request, { ...site, version: 1 })));
  const ended = page.evaluate(
    () => new Promise((resolve) => addEventListener("turbo:frame-load", () => resolve())),
  );
  write.send("", 303, { Location: "/search?q=oslo" });
  await ended;
  await ui.settled();
  await expect(ui.answer).toHaveAttribute("data-version", "2");
});

test("a stream link of the old results adds nothing to new ones that land before Turbo follows it", {
  tag: "@turbo",
}, async ({ ui, site, page }) => {
  site.always(
    ({ params }) => params.has("page"),
    (request) => sendStream(request, ["append", "rows", html`<li>Late</li>`]),
  );
  const rows = () => html`<ul id="rows"></ul><a id="more" href="/search?page=2" data-turbo-stream>More</a>`;
  await ui.open({}, { rows });
  const held = site.hold("rome");
  await ui.type("rome");
  await held.arrived;
  await stallFrames(page);
  await page.evaluate(() => more.click());
  await held.release();
  await ui.shows("rome");
  await page.evaluate(() => resume());
  await ui.agreesOn("rome");
  await expect(page.getByText("Late")).toHaveCount(0);
});

test("Back to a page that was left during a write does not show the frame as busy", {
  tag: "@turbo",
}, async ({ ui, site, page }) => {
  const held = site.hold(at("/delete"));
  await ui.open({}, { rows: () => CONTROLS["a form for the frame"] });
  await page.locator("#act").click();
  await held.arrived;
  await ui.link("Elsewhere").press("Enter");
  await expect(page.locator("h1")).toHaveText("/elsewhere");
  await page.evaluate(() => history.back());
  await ui.shows("");
  await expect(ui.frame).not.toHaveAttribute("busy");
  await expect(ui.frame).not.toHaveAttribute("aria-busy");
});

for (const event of ["turbo:before-fetch-response", "turbo:frame-load"]) {
  test(`a write that is answered while no controller is connected, until ${event}, keeps the search`, async ({
    ui,
    site,
    page,
  }) => {
    await ui.open({}, { rows: () => CONTROLS["a form for the frame"] });
    await ui.search("oslo");
    const held = site.hold(at("/delete"));
    await page.locator("#act").click();
    const request = await held.arrived;
    await ui.root.evaluate((root, event) => {
      const { controller } = root.dataset;
      // As the last listener, so that the new controller does not hear this event.
      addEventListener(event, () => root.setAttribute("data-controller", controller), { once: true });
      root.dataset.controller = "";
    }, event);
    site.version++;
    ANSWERS["a redirect to the bare list"](request);
    await expect(ui.answer).toHaveAttribute("data-version", "2");
    await ui.agreesOn("oslo");
  });
}

test("a stream link in a popup that is clicked just before a reconnect does not outlive the next search", async ({
  ui,
  site,
  page,
}) => {
  const more = html`<a id="more" href="/search?q=oslo&page=2" data-turbo-stream>More</a>`;
  await ui.open({ dropdown: true }, { rows: () => more });
  await ui.search("oslo");
  site.hold(({ params }) => params.has("page"));
  await ui.root.evaluate(async (root) => {
    const { controller } = root.dataset;
    document.getElementById("more").click();
    root.dataset.controller = "";
    await Promise.resolve();
    root.dataset.controller = controller;
    await probe.nextFrame();
    await probe.nextFrame();
  });
  await ui.type("rome");
  await ui.shows("rome");
  await expect.poll(() => page.evaluate(() => probe.requests)).toBe(0);
});

test("a write's stream reruns the search if it rewrites the list, however it is written", async ({
  ui,
  site,
  page,
}) => {
  const list = (request) => results(request, site);
  const cases = [
    ["action='update' targets='#results'", (request) => html`<p data-answer="${request.query}"></p>`, 1],
    ["target=results action=replace", list, 1],
    ['action="update" target="around"', list, 1],
    ['action="append" target="around"', () => html`<p>Saved</p>`, 0],
    ['action="update" target="tabs"', () => html`<p data-tabs-target="results">Tab</p>`, 0],
  ];
  const markup = (request, frame) =>
    html`${widget(request, {})}<div id="tabs"></div><div id="around">${frame}</div>${CONTROLS["a form for the frame"]}`;
  await ui.open({}, { markup });
  await ui.search("oslo");
  for (const [attributes, content, reruns] of cases) {
    const sent = site.queries.length;
    const stream = (request) =>
      html`<turbo-stream ${raw(attributes)}><template>${content(request)}</template></turbo-stream>
        <turbo-stream action="append" target="tabs"><template><i>Done ${attributes}</i></template></turbo-stream>`;
    site.once(at("/delete"), (request) =>
      request.send(stream(request), 200, { "Content-Type": "text/vnd.turbo-stream.html" }),
    );
    await page.locator("#act").press("Enter");
    await expect(page.locator("#tabs")).toContainText(`Done ${attributes}`);
    await ui.agreesOn("oslo");
    expect(site.queries.slice(sent), attributes).toHaveLength(reruns);
  }
});
