import { html, liveSearch } from "hotwire-live-search/helpers";
import { JSON_TYPE, withAttribute } from "../picker/trip_page.js";
import { at, layout } from "../support/pages.js";
import { test as base, expect } from "../support/test.js";

// A search, a frame picker and a JSON picker ask their server by one policy, so one table of tests runs against all.

const select = html`<select id="city" name="city" aria-label="City"><option value=""></option></select>`;
const inFrame = (rows) => html`<turbo-frame id="cities">${rows}</turbo-frame>`;
const HTML_TYPE = { "Content-Type": "text/html; charset=utf-8" };

const ASKERS = {
  search: {
    widget: (given) => liveSearch({ turboFrame: "cities", dropdown: true, ...given }),
    body: (names) => inFrame(names.map((name) => html`<a href="/city/${name}">${name}</a>`)),
    type: HTML_TYPE,
  },
  "frame picker": {
    widget: (given) => withAttribute(select, { turboFrame: "cities", suggestions: false, ...given }),
    body: (names) => inFrame(names.map((name) => html`<option>${name}</option>`)),
    type: HTML_TYPE,
  },
  "JSON picker": {
    widget: (given) => withAttribute(select, { suggestions: false, ...given }),
    body: (names) => JSON.stringify(names),
    type: JSON_TYPE,
  },
};

/** The page at /form, with one widget that asks /cities. */
class AskingPage {
  /** Whether the page itself needs a login, as the list always does once the session has expired. */
  isPrivate = true;
  isExpired = false;

  constructor(ui, kind) {
    Object.assign(this, { ui, kind, field: ui.page.getByRole("combobox") });
    this.answer = (request) => this.send(request, [request.query]);
    ui.site.always(at("/cities"), (request) => this.answer(request));
  }

  get requests() {
    return this.ui.site.requests.filter(at("/cities"));
  }

  send({ send }, names, headers) {
    send(this.kind.body(names), 200, { ...this.kind.type, ...headers });
  }

  async open(given) {
    const { site } = this.ui;
    site.always(at("/form"), (request) => {
      if (this.isExpired && this.isPrivate) return this.turnAway(request);
      return request.send(
        layout(html`<h1>Form</h1>${this.kind.widget({ url: "/cities", debounce: 20, ...given })}`, site),
      );
    });
    await this.ui.open({}, { path: "/form?draft=1" });
  }

  /** Remembers the last URL that it has turned away, as Devise and Rails' authentication generator do. */
  turnAway({ url, send }) {
    this.returnTo = url.pathname + url.search;
    send("", 302, { Location: "/login" });
  }

  async typeOnly(text) {
    await this.field.focus();
    await this.field.selectText();
    await this.ui.page.keyboard.insertText(text);
  }

  async type(...texts) {
    for (const text of texts) {
      await this.typeOnly(text);
      await this.ui.settled();
    }
  }

  /** Types the text, and resolves with its request, which is left unanswered. */
  async typeAndHold(text) {
    const held = new Promise((resolve) => {
      this.answer = resolve;
    });
    await this.typeOnly(text);
    return held;
  }

  /** Has the app put `window.country` in each request's URL or headers. */
  addCountry(where) {
    return this.ui.page.evaluate((where) => {
      window.country = "no";
      const change = ({ detail }) => {
        if (where === "URL") detail.url.searchParams.set("country", window.country);
        else (detail.headers ?? detail.fetchOptions.headers).Country = window.country;
      };
      for (const type of ["turbo:before-fetch-request", "live-search-picker:before-request"])
        document.addEventListener(type, change);
    }, where);
  }
}

for (const [name, kind] of Object.entries(ASKERS)) {
  const test = base.extend({ asking: ({ ui }, use) => use(new AskingPage(ui, kind)) });

  for (const where of ["URL", "headers"]) {
    test(`${name}: the cache tells requests apart by what the app has put in their ${where}`, async ({
      asking,
      ui,
      page,
    }) => {
      await asking.open();
      await asking.addCountry(where);
      asking.answer = (request) =>
        asking.send(request, [request.query === "os" ? "Oslo" : "Bergen"], { ETag: '"no"' });
      await asking.type("os", "be");

      const repeated = await asking.typeAndHold("os");
      await expect(ui.options).toHaveText(["Oslo"]);
      expect(repeated.headers["if-none-match"]).toBe('"no"');
      repeated.send("", 304);
      await ui.settled();
      await expect(ui.options).toHaveText(["Oslo"]);
      asking.send(await asking.typeAndHold("be"), ["Bergen"]);
      await ui.settled();

      await page.evaluate(() => {
        window.country = "jp";
      });
      const changed = await asking.typeAndHold("os");
      await page.evaluate(() => probe.nextFrame());
      expect(await ui.options.allTextContents()).toEqual(["Bergen"]);
      expect(changed.headers["if-none-match"]).toBeUndefined();
      asking.send(changed, ["Osaka"]);
      await expect(ui.options).toHaveText(["Osaka"]);
    });
  }

  const REFUSALS = {
    "a redirect to the login": (asking, request) => asking.turnAway(request),
    "a 401": (_, { send }) => send('{"error":"Sign in"}', 401, JSON_TYPE),
  };
  for (const [refusal, refuse] of Object.entries(REFUSALS)) {
    test(`${name}: after ${refusal}, a retry leads to the login, which leads back to the page`, {
      tag: refusal === "a 401" ? [] : ["@main"],
    }, async ({ asking, ui, page }) => {
      await asking.open();
      asking.isExpired = true;
      asking.answer = (request) => refuse(asking, request);
      await asking.type("os");
      await expect(page.locator("h1")).toHaveText("Form");
      await ui.part("retryButton").click();
      await expect(page.locator("h1")).toHaveText("/login");
      expect(asking.returnTo).toBe("/form?draft=1");
    });
  }

  test(`${name}: on a public page, the login's own parameter leads back to that page`, async ({
    asking,
    ui,
    page,
  }) => {
    await asking.open();
    Object.assign(asking, { isExpired: true, isPrivate: false });
    asking.answer = ({ url, send }) =>
      send("", 302, { Location: `/login?${new URLSearchParams({ next: url.pathname + url.search })}` });
    await asking.type("os");
    await ui.part("retryButton").click();
    await expect(page.locator("h1")).toHaveText("/login");
    expect(new URL(page.url()).searchParams.get("next")).toBe("/form?draft=1");
  });

  test(`${name}: a timeout of 0 is no limit, and the answer's charset counts`, async ({
    asking,
    ui,
    site,
  }) => {
    await asking.open({ timeout: 0 });
    const type = kind.type["Content-Type"].replace("utf-8", "ISO-8859-1");
    asking.answer = ({ send }) =>
      send(Buffer.from(String(kind.body(["Málaga"])), "latin1"), 200, { "Content-Type": type });
    await asking.type("ma");
    await expect(ui.options).toHaveText(["Málaga"]);
    expect(site.requests.filter(at("/cities"))).toHaveLength(1);
  });

  test(`${name}: Back never shows an answer in place of the page at the same URL`, async ({
    asking,
    ui,
    page,
    site,
  }) => {
    asking.answer = (request) => {
      const cached = { "Cache-Control": "max-age=0, private, must-revalidate" };
      if (request.headers["sec-fetch-mode"] !== "navigate") return asking.send(request, ["Oslo"], cached);
      return request.send(
        layout(html`<h1>Cities</h1>${kind.widget({ url: "/cities", debounce: 20 })}`, site),
        200,
        cached,
      );
    };
    await ui.open({}, { path: "/cities?q=os" });
    await asking.type("os");
    await expect(ui.options).toHaveText(["Oslo"]);
    await page.goto(`${site.origin}/elsewhere`);
    await page.goBack();
    await expect(page.locator("h1")).toHaveText("Cities");
  });

  test(`${name}: an answer with no rows means no results`, async ({ asking, ui }) => {
    await asking.open();
    // A frame is how the other two tell an answer from a proxy's blank page, so they need theirs.
    asking.answer = ({ send }) => send(kind.type === JSON_TYPE ? " " : inFrame(" "), 200, kind.type);
    await asking.type("os");
    await expect(ui.part("emptyState")).toBeVisible();
    expect(await ui.events("error")).toEqual([]);
  });

  test(`${name}: an answer over the size limit is logged, and no retry is offered`, async ({
    asking,
    ui,
    page,
  }) => {
    await asking.open();
    asking.answer = (request) => asking.send(request, ["a".repeat(10_000_001)]);
    const logged = page.waitForEvent("console", (message) => message.type() === "warning");
    await asking.type("os");
    expect((await logged).text()).toMatch(/cities\?q=os answered with over 10000000 characters/);
    await expect(ui.part("errorState")).toHaveAttribute("data-reason", "too-large");
    await expect(ui.part("retryButton")).toBeHidden();
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await ui.settled();
    expect(asking.requests).toHaveLength(1);
  });
}
