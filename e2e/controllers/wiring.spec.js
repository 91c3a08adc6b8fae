import { html, raw } from "hotwire-live-search/helpers";
import { widget } from "../support/pages.js";
import { expect, test } from "../support/test.js";

const FIELD = html`<input type="search" name="q" aria-label="Search" data-live-search-target="input">`;
const WIRING = raw('data-controller="live-search" data-live-search-debounce-value="20"');

for (const [name, markup] of Object.entries({
  "the target of the frame around the form": html`<turbo-frame id="filters" target="results"><form action="/search" ${WIRING}>${FIELD}</form></turbo-frame>`,
  "a form without an action": html`<form data-turbo-frame="results" ${WIRING}>${FIELD}</form>`,
  "a relative action": html`<form action="search" data-turbo-frame="results" ${WIRING}>${FIELD}</form>`,
  "a control named action": html`<form action="/search" data-turbo-frame="results" ${WIRING}>${FIELD}<input type="hidden" name="action" value="x"></form>`,
  "a controller inside its form": html`<form action="/search" data-turbo-frame="results"><div ${WIRING}>${FIELD}</div></form>`,
  "a controller on the field": html`<form action="/search" data-turbo-frame="results"><input type="search" name="q" ${WIRING} data-live-search-target="input"></form>`,
})) {
  test(`it searches with ${name}, and has one live region`, async ({ ui, page }) => {
    await ui.open({}, { markup: (_, frame) => html`${markup}${frame}` });
    await ui.search("rome", "oslo");
    await ui.agreesOn("oslo");
    await expect(page.getByRole("status")).toHaveText(["3 results"]);
  });
}

test("a subclass under another name works, with one live region", { tag: "@main" }, async ({ ui, page }) => {
  const markup = (
    _,
    frame,
  ) => html`<form action="/search" data-turbo-frame="results" data-controller="finder" data-finder-min-length-value="2">
    <input type="search" name="q" data-finder-target="input"></form>${frame}`;
  await ui.open(
    {},
    { markup, script: 'Stimulus.register("finder", class extends kit.LiveSearchController {})' },
  );
  await ui.search("o", "r");
  await expect(ui.part("message")).toHaveText(["Type at least 2 characters"]);
  await ui.submit("oslo");
  await ui.agreesOn("oslo");
  await expect(page.getByRole("status")).toHaveText(["3 results"]);
});

test("a field that arrives late works", { tag: ["@firefox", "@turbo"] }, async ({ ui, page }) => {
  await ui.open(
    {},
    { markup: (_, frame) => html`<form action="/search" data-turbo-frame="results"></form>${frame}` },
  );
  await page.locator("form").evaluate(async (form, field) => {
    form.dataset.controller = "live-search";
    await new Promise(requestAnimationFrame);
    form.innerHTML = field;
  }, String(FIELD));
  await ui.search("oslo");
  await ui.agreesOn("oslo");
});

test.describe("markup that cannot work gets one message", () => {
  test("modal without a dialog", async ({ ui, complaints }) => {
    const markup = (_, frame) =>
      html`<form action="/search" data-turbo-frame="results" ${WIRING} data-live-search-modal-value="true">${FIELD}</form>${frame}`;
    await ui.open({}, { markup });
    await ui.act("open");
    await ui.search("oslo", "rome");
    expect(complaints.splice(0)).toEqual([
      expect.stringContaining('modal needs a <dialog data-live-search-target="dialog">'),
    ]);
  });

  test("a frame in a tbody", async ({ ui, complaints }) => {
    const markup = (request) =>
      html`${widget(request, {})}<table><tbody><turbo-frame id="results"><tr><td>${request.query}</td></tr></turbo-frame></tbody></table>`;
    await ui.open({}, { markup });
    await ui.search("oslo", "rome");
    expect(complaints.splice(0)).toEqual([
      expect.stringMatching(/cannot stand in a table.*data-live-search-region/),
    ]);
  });

  test("a form that posts", async ({ ui, site, complaints }) => {
    await ui.open(
      {},
      {
        markup: (_, frame) =>
          html`<form action="/search" method="post" data-turbo-frame="results" ${WIRING}>${FIELD}</form>${frame}`,
      },
    );
    await ui.search("oslo", "rome");
    expect(complaints.splice(0)).toEqual([expect.stringContaining('method="get"')]);
    expect(site.requests).toHaveLength(1);
  });
});
