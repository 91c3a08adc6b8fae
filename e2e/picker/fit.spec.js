import { html, raw } from "hotwire-live-search/helpers";
import { PNG } from "pngjs";
import { chromiumOnly, expect } from "../support/test.js";
import { citySelect, test, withAttribute } from "./trip_page.js";

test.use({ writing: "attribute" });

const register = (page) =>
  page.evaluate(async () => {
    (await import("hotwire-live-search")).register(Stimulus);
    await probe.settled();
  });
const boxes = (locator) =>
  locator.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
const select = (attributes = "", options = "<option>Oslo<option>Bergen") =>
  withAttribute(raw(`<select aria-label="City" ${attributes}>${options}</select>`));

const LIFTS = [
  "filter: saturate(2)",
  "transform: scale(1)",
  "view-transition-name: match-element",
  "isolation: isolate",
  "opacity: 0.9",
  "position: fixed; top: 10px; right: 10px",
  "position: absolute; top: 60px; right: 10px; z-index: 5",
];

test("a select opens, and its field is on top, whatever lifts it", { tag: "@firefox" }, async ({
  ui,
  page,
}) => {
  const css = LIFTS.map((lift, at) => `#s${at} { ${lift} }`).join("");
  const markup = () =>
    LIFTS.map((_, at) => html`<p><span>To</span>${select(`id="s${at}"`)}<span>.</span></p>`);
  await ui.open({}, { css, markup });
  for (const [at, { x, y, width, height }] of (await boxes(page.locator("select"))).entries()) {
    const point = [x + width / 2, y + height / 2];
    const top = () => page.evaluate((point) => document.elementFromPoint(...point).role, point);
    await expect.poll(top, LIFTS[at]).toBe("combobox");
    await page.mouse.click(...point);
    await expect(ui.options, LIFTS[at]).toHaveText(["Oslo", "Bergen"]);
    await ui.press("Escape");
  }
});

test("a click that reaches the select opens the picker, whose field comes to the top", async ({
  trip,
  page,
}) => {
  await trip.open([4]);
  // Nothing tells the picker of this rule.
  await page.evaluate(() => document.styleSheets[1].insertRule("select { filter: saturate(2) }"));
  const { x, y } = await trip.select.boundingBox();
  const top = () => page.evaluate((point) => document.elementFromPoint(...point).localName, [x + 12, y + 9]);
  expect(await top()).toBe("select");
  await page.mouse.click(x + 12, y + 9);
  await expect(trip.list).toBeVisible();
  expect(await top()).toBe("input");
  await trip.pick("berg");
  await trip.holds(1);
});

test("a base-select keeps its arrow in use, and an empty label gives way to the text", async ({
  ui,
  page,
}) => {
  chromiumOnly("Needs appearance: base-select");
  const markup = () => select("", '<option label="">Bergen</option><option>Oslo</option>');
  await ui.open({}, { markup, css: "select { appearance: base-select; width: 200px; height: 40px }" });
  const { x, y } = await page.locator("select").boundingBox();
  const clip = { x: x + 172, y: y + 6, width: 22, height: 28 };
  const ink = async () =>
    PNG.sync.read(await page.screenshot({ clip })).data.filter((value) => value < 100).length;
  expect(await ink()).toBeGreaterThan(30);
  await page.getByRole("combobox").click();
  await expect(ui.options).toHaveText(["Bergen", "Oslo"]);
  expect(await ink()).toBeGreaterThan(30);
});

test("a select's parent is positioned only while that moves nothing of the app's", async ({ ui, page }) => {
  const css = `.badge, .flag::after { position: absolute; top: 0; right: 0; content: "!" } .shifted { left: 30px }
    .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden } .own { position: relative }`;
  const markup = () => html`<p id="plain">${select()}</p>
    <p id="unseen"><span class="unseen">City</span>${select()}</p>
    <p id="own"><span class="own"><b class="badge">!</b></span>${select()}</p>
    <p id="badge"><span><b class="badge">!</b></span>${select()}</p>
    <p id="flag" class="flag">${select()}</p>
    <p id="shifted" class="shifted">${select()}</p>`;
  const positioned = () =>
    page
      .locator("p")
      .evaluateAll((all) =>
        all.filter((one) => getComputedStyle(one).position !== "static").map(({ id }) => id),
      );
  await ui.open({}, { css, markup, script: "" });
  const before = await boxes(page.locator("p, b, select"));
  await register(page);
  expect(await positioned()).toEqual(["plain", "unseen", "own"]);
  expect(await boxes(page.locator("p, b, select"))).toEqual(before);

  await page.evaluate(() => {
    plain.insertAdjacentHTML("beforeend", '<b class="badge">!</b>');
    unseen.classList.add("flag");
    // A morph does this.
    own.removeAttribute("data-live-search-positioned");
  });
  expect(await positioned()).toEqual(["own"]);
  expect((await page.locator("#plain b").boundingBox()).y).toBe(0);
  expect(await boxes(page.locator("live-search-field"))).toEqual(await boxes(page.locator("select")));
});

test("a select with a URL or new values has room to type, unless the app gives it a width", {
  tag: "@firefox",
}, async ({ ui, page, browserName }) => {
  const URL = 'data-live-search-picker-url-value="/cities"';
  const BLANK = '<option value=""></option>';
  const record = (label) => `${BLANK}<option value="1" selected>${label}</option>`;
  const cases = {
    empty: select(URL, BLANK),
    short: select(URL, record("Al")),
    created: select('data-live-search-picker-create-name-value="new"', record("Al")),
    auto: select(`${URL} class="w-auto"`, record("Al")),
    long: select(URL, record("Llanfairpwllgwyngyll, Isle of Anglesey, Wales, United Kingdom")),
    sized: select(`${URL} class="sized"`, record("Al")),
    stretched: select(URL, record("Al")),
    squeezed: select(URL, record("Al")),
    local: select("", record("Al")),
    plain: raw(`<select>${record("Al")}</select>`),
  };
  const css = `.w-auto { width: auto } .sized { width: 90px }
    #stretched { display: grid; width: 500px } #squeezed { display: grid; grid-template-columns: 100px }`;
  const markup = () => Object.entries(cases).map(([id, content]) => html`<div id="${id}">${content}</div>`);
  await ui.open({}, { css, markup, script: "" });
  const before = await boxes(page.locator("select"));
  await register(page);
  expect(await boxes(page.locator("select"))).toEqual(before);

  const widths = Object.fromEntries(Object.keys(cases).map((name, at) => [name, before[at].width]));
  for (const name of ["empty", "short", "created", "auto"]) expect(widths[name], name).toBeGreaterThan(170);
  expect(widths).toMatchObject({ sized: 90, stretched: 500, squeezed: 100, local: widths.plain });
  if (browserName === "chromium") expect(widths.long).toBeGreaterThan(300);
});

test("a placeholder has a contrast of 4.5, whatever the select's colours", async ({ ui, page }) => {
  const colours = [
    ["#212529", "#ffffff"],
    ["#9ca3af", "#f3f4f6"],
    ["oklch(0.7 0.02 260)", "#14161a"],
    ["#ffffff", "#767676"],
  ];
  const css = colours.map(([ink, paper], at) => `#s${at} { color: ${ink}; background: ${paper} }`).join("");
  await ui.open({}, { css, markup: () => colours.map((_, at) => select(`multiple id="s${at}"`)) });
  const contrasts = await page.getByRole("combobox").evaluateAll((fields) =>
    fields.map((field, at) => {
      const light = (colour) =>
        colour
          .match(/\d+/g)
          .map((value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4))
          .reduce((sum, value, channel) => sum + value * [0.2126, 0.7152, 0.0722][channel], 0.05);
      const { color, opacity } = getComputedStyle(field, "::placeholder");
      const ratio = light(color) / light(getComputedStyle(window[`s${at}`]).backgroundColor);
      return Math.max(ratio, 1 / ratio) * opacity;
    }),
  );
  expect(contrasts.map((contrast) => contrast >= 4.5)).toEqual(colours.map(() => true));
});

test("the chips have the field's name, and an error message and an option's language carry over", async ({
  trip,
  ui,
  page,
}) => {
  const markup =
    raw(`<select id="city" multiple aria-errormessage="hint"><option lang="pl" selected>Łódź<option>Oslo
    <option lang="de">Köln<optgroup label="France" lang="fr"><option>Nîmes</select>`);
  await trip.open([], {}, { select: () => markup });
  await expect(page.getByRole("toolbar", { name: "City" })).toBeAttached();
  await expect(trip.field).toHaveAttribute("aria-errormessage", "hint");
  await expect(trip.chips).toHaveAttribute("lang", "pl");
  await trip.field.press("ArrowDown");
  expect(await ui.options.evaluateAll((rows) => rows.map(({ lang }) => lang))).toEqual(["", "de", "fr"]);
});

test("no total is claimed while the server has more pages", async ({ trip, ui }) => {
  await trip.open([], { url: "/cities", debounce: 0 });
  trip.answer = (request) => {
    const page = Number(request.params.get("page") ?? 1);
    const results = Array.from({ length: 20 }, (_, at) => ({
      id: page * 100 + at,
      text: `City ${page} ${at}`,
    }));
    request.send(JSON.stringify({ results, pagination: { more: page < 2 } }), 200, {
      "Content-Type": "application/json",
    });
  };
  await trip.type("c");
  await expect(ui.options.nth(1)).toHaveAttribute("aria-setsize", "-1");
  await expect(ui.part("status")).toHaveText("Results updated");
  await ui.options.last().scrollIntoViewIfNeeded();
  await expect(ui.part("status")).toHaveText("More results loaded. 40 results");
  await expect(ui.options.nth(1)).not.toHaveAttribute("aria-setsize");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true });
  test.beforeEach(() => chromiumOnly("Taps"));

  test("only a list that is worth searching raises the keyboard, and its text makes iOS zoom no further", async ({
    ui,
    page,
  }) => {
    const options = (count) => `<option value="">Choose${"<option>Oslo".repeat(count)}`;
    const all = [
      select('id="short"', options(7)),
      select("", options(8)),
      select('data-live-search-picker-url-value="/cities"', options(1)),
      select('data-live-search-picker-create-name-value="new"', options(1)),
    ];
    await ui.open({}, { css: "body, select { font-size: 14px }", markup: () => all });
    const fields = page.getByRole("combobox");
    const modes = () => fields.evaluateAll((all) => all.map(({ inputMode }) => inputMode));
    await expect(fields.first()).toHaveCSS("font-size", "16px");
    await page.evaluate(() =>
      addEventListener("focus", ({ target }) => (window.mode ??= target.inputMode), true),
    );
    await fields.first().tap();
    await expect(ui.options).toHaveCount(8);
    expect([await page.evaluate(() => mode), await modes()]).toEqual(["none", ["none", "", "", ""]]);
    await expect(fields.first()).toHaveCSS("font-size", "16px");
    await fields.first().click();
    expect(await modes()).toEqual(["", "", "", ""]);
  });

  test("a tap or a click where the Clear button is about to appear only opens the list", async ({
    trip,
    page,
  }) => {
    await trip.open([4]);
    await trip.field.focus();
    const { x, y } = await page.getByRole("button", { name: /^Clear/ }).boundingBox();
    for (const press of [(...at) => page.touchscreen.tap(...at), (...at) => page.mouse.click(...at)]) {
      await trip.field.press("Escape");
      await trip.field.blur();
      await press(x + 12, y + 12);
      await expect(trip.list).toBeVisible();
      await trip.holds(4);
    }
  });

  test("a tap that Safari reports as a mouse's click removes a chip without the keyboard", async ({
    ui,
    page,
  }) => {
    const script = `addEventListener("click", (event) => Object.defineProperty(event, "pointerType", { value: "mouse" }), true);
      kit.register(Stimulus)`;
    await ui.open(
      {},
      {
        script,
        markup: () =>
          html`<label for="city">City</label>${withAttribute(citySelect([1, 4], { multiple: true }))}`,
      },
    );
    await page.getByRole("button", { name: "Remove Oslo" }).tap();
    await expect(page.locator(".live-search__chip bdi")).toHaveText(["Bergen"]);
    await expect(page.getByRole("combobox")).not.toBeFocused();
  });
});
