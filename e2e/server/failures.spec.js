import { html } from "hotwire-live-search/helpers";
import { results, widget } from "../support/pages.js";
import { chromiumOnly, expect, test } from "../support/test.js";

const toLogin = (request) => request.send("", 302, { Location: "/login" });

const faults = {
  "a 500": [(request) => request.send("<h1>Sorry</h1>", 500), "status", 500],
  "a 429": [(request) => request.send("Slow down", 429, { "Content-Type": "text/plain" }), "status", 429],
  "a 404 that holds the frame": [
    (request) => request.send('<turbo-frame id="results"></turbo-frame>', 404),
    "status",
    404,
  ],
  "a 422 without the frame": [(request) => request.send("<p>No</p>", 422), "status", 422],
  "a redirect to a login": [toLogin, "missing-frame", 200],
  "an answer without the frame": [(request) => request.send("<p>Hello</p>"), "missing-frame", 200],
  "an empty answer": [(request) => request.send(""), "missing-frame", 200],
  JSON: [(request) => request.send("{}", 200, { "Content-Type": "application/json" }), "missing-frame", 200],
  "a broken connection": [(request) => request.refuse(), "network", null],
  "a cut body": [(request) => request.cut(), "network", null],
  "a hang": [() => {}, "timeout", null],
  "a hang after the headers": [(request) => request.begin(), "timeout", null],
};
for (const [name, [fault, reason, status]] of Object.entries(faults)) {
  test(`${name} keeps the old results and offers a retry that works`, { tag: "@main" }, async ({
    ui,
    site,
  }) => {
    await ui.open();
    await ui.search("oslo");
    if (reason === "timeout") await ui.setValue("timeout", 100);
    const repair = site.always("rome", fault);
    await ui.search("rome");
    await expect(ui.part("errorState")).toBeVisible();
    await expect(ui.part("status")).toHaveText("Search failed. You can try again");
    await ui.shows("oslo");
    expect(await ui.events("error")).toEqual([{ query: "rome", reason, status }]);
    await expect(ui.page.locator("[data-loading], [aria-busy], [busy]")).toHaveCount(0);

    repair();
    await ui.setValue("timeout", 15000);
    await ui.part("retryButton").click();
    await ui.agreesOn("rome");
    await expect(ui.part("errorState")).toBeHidden();
    await expect(ui.field).toBeFocused();
  });
}

for (const status of [400, 422]) {
  test(`a ${status} that holds the frame is rendered, also from inside another frame`, {
    tag: "@turbo",
  }, async ({ ui, site }) => {
    await ui.open(
      {},
      {
        markup: (request, frame) =>
          html`<turbo-frame id="outer">${widget(request, {})}</turbo-frame>${frame}`,
      },
    );
    site.once("a(", (request) => request.send(results(request, site), status));
    await ui.search("a(");
    await ui.agreesOn("a(");
    expect(await ui.events("error")).toEqual([]);
  });
}

test("a 500 spares the frame around the form, and Turbo's snapshots", { tag: ["@main", "@turbo"] }, async ({
  ui,
  site,
}) => {
  const markup = (request, frame) =>
    html`<turbo-frame id="outer">${widget(request, {})}</turbo-frame>${frame}<a href="/search">On</a>`;
  await ui.open({ history: "off" }, { path: "/", markup });
  await ui.link("On").click();
  await ui.settled();
  site.once("oslo", (request) => request.send('<turbo-frame id="outer">Sorry</turbo-frame>', 500));
  await ui.search("oslo");
  await expect(ui.field).toHaveValue("oslo");
  await ui.travel(-1);
  expect(site.requests.filter(({ url }) => url.pathname === "/")).toHaveLength(1);
});

test("a 204 changes nothing", async ({ ui, site }) => {
  await ui.open();
  site.once("oslo", (request) => request.send("", 204));
  await ui.search("oslo");
  await ui.shows("");
  expect([await ui.events("error"), await ui.events("results")]).toEqual([[], []]);
  await expect(ui.root).not.toHaveAttribute("data-loading");
});

test("a redirect to a page without the frame is followed on Enter", {
  tag: ["@main", "@firefox", "@turbo"],
}, async ({ ui, site, page }) => {
  await ui.open({ debounce: 600_000 });
  site.once("oslo", toLogin);
  await ui.submit("oslo");
  await expect(page.locator("h1")).toHaveText("/login");
});

test("and so it is on a retry", async ({ ui, site, page }) => {
  await ui.open();
  site.always("oslo", toLogin);
  await ui.search("oslo");
  await ui.part("retryButton").click();
  await expect(page.locator("h1")).toHaveText("/login");
});

test("an error is not covered by recent searches, or joined by an old empty state", async ({ ui, site }) => {
  await ui.open({ recentSearches: true });
  await ui.search("none");
  site.once("", (request) => request.send("", 500));
  await ui.press("Escape");
  await expect(ui.part("errorState")).toBeVisible();
  await expect(ui.options).toHaveCount(0);
  await expect(ui.part("emptyState")).toBeHidden();
});

test("a failed paging link keeps the results and says so", { tag: "@turbo" }, async ({ ui, site }) => {
  await ui.open();
  await ui.search("oslo");
  const repair = site.always(
    ({ params }) => params.has("page"),
    (request) => request.send("", 503),
  );
  await ui.link("Next").click();
  await expect(ui.part("errorState")).toBeVisible();
  await expect(ui.link("oslo 1")).toBeVisible();
  repair();
  await ui.part("retryButton").click();
  await expect(ui.link("oslo 4")).toBeVisible();
});

test("coming back online retries", async ({ ui, context }) => {
  chromiumOnly("Needs network emulation");
  await ui.open();
  await context.setOffline(true);
  await ui.search("oslo");
  await expect(ui.part("errorState")).toBeVisible();
  await context.setOffline(false);
  await ui.agreesOn("oslo");
});

test("the page's own error words show for a failure, the kit's for a long query", async ({ ui, site }) => {
  await ui.open({ errorState: "Our fault", maxLength: 5 });
  site.once("oslo", (request) => request.send("", 500));
  await ui.search("oslo");
  await expect(ui.part("errorState")).toHaveText(/^Our fault\s*Try again$/, { useInnerText: true });
  await ui.search("trondheim");
  await expect(ui.part("errorState")).toHaveText(/^Search is too long/, { useInnerText: true });
});

const miswired = {
  "no such frame": [{ turboFrame: "missing" }, {}, /<turbo-frame id="missing">/],
  "no Turbo": [{}, { turbo: false }, /Turbo is not loaded/],
};
for (const [name, [options, setup, cause]] of Object.entries(miswired)) {
  test(`${name}: one console message names the cause, and Enter still works`, async ({
    ui,
    page,
    complaints,
  }) => {
    await ui.open(options, setup);
    await ui.search("o", "os", "oslo");
    await ui.press("Enter");
    await expect(page).toHaveURL(/q=oslo/);
    await ui.shows("oslo");
    expect(complaints.splice(0)).toEqual([expect.stringMatching(cause)]);
  });
}

test("markup without an input gets one console message", async ({ ui, complaints }) => {
  await ui.open({}, { markup: () => html`<form data-controller="live-search"></form>` });
  expect(complaints.splice(0)).toEqual([expect.stringContaining('data-live-search-target="input"')]);
});

test("a failure is said with the page's own words, and that there is a retry", async ({ ui, site }) => {
  await ui.open({ errorState: html`<p>The index is down.</p>` });
  site.once("oslo", (request) => request.send("", 500));
  await ui.search("oslo");
  await expect(ui.part("status")).toHaveText("The index is down. You can try again");
});

test("when a retry gets no answer either, as after a redirect to another origin, a reload is offered", async ({
  ui,
  site,
  page,
  complaints,
}) => {
  const login = `${site.origin.replace("127.0.0.1", "localhost")}/login`;
  await ui.open();
  site.always(
    ({ url }) => url.pathname === "/search",
    (request) => request.send("", 302, { Location: login }),
  );
  await ui.search("oslo");
  await expect(ui.part("errorState")).toBeVisible();
  await expect(ui.part("reloadButton")).toBeHidden();
  await ui.part("retryButton").click();
  await expect(ui.part("status")).toHaveText("Search failed. You can try again. You can reload the page");
  await page.getByRole("button", { name: "Reload page" }).click();
  await expect(page.locator("h1")).toHaveText("/login");
  // The browser's own notes of the requests that it refused.
  expect(
    complaints.splice(0).filter((text) => !/CSP|Content.Security.Policy|Cross-Origin/.test(text)),
  ).toEqual([]);
});

test("an answer without end is cut off past ten million characters, and one just below is shown", async ({
  ui,
  site,
}) => {
  await ui.open();
  const held = site.hold("oslo", { afterHeaders: true });
  await ui.type("oslo");
  (await held.arrived).write("x".repeat(10_000_000));
  await held.dropped;
  await expect(ui.part("errorState")).toHaveAttribute("data-reason", "too-large");
  await ui.shows("");
  site.once("rome", ({ send }) =>
    send(
      `<turbo-frame id="results"><p data-answer="rome">é</p></turbo-frame><!--${"é".repeat(9_999_000)}-->`,
    ),
  );
  await ui.search("rome");
  await expect(ui.answer).toHaveText("é");
});
