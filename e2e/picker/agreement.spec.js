import { html } from "hotwire-live-search/helpers";
import { MORPHING, widget } from "../support/pages.js";
import { ELEMENT_SCRIPT } from "../support/tag.js";
import { chromiumOnly, expect } from "../support/test.js";
import { citySelect, REMOTE, test, WRITINGS } from "./trip_page.js";

// What is shown is always what would be sent.

const KINDS = {
  "a local single tag": [{}, {}],
  "a remote single helper": [REMOTE, { writing: "helper" }],
  "a local multiple helper": [{}, { multiple: true, writing: "helper" }],
  "a remote multiple tag": [REMOTE, { multiple: true }],
  "a remote single attribute": [REMOTE, { writing: "attribute" }],
  "a local multiple attribute": [{}, { multiple: true, writing: "attribute" }],
};

const morphStream = (trip, target) =>
  trip.ui.page.evaluate(
    async ([page, target]) => {
      const { outerHTML } = new DOMParser().parseFromString(page, "text/html").querySelector(target);
      Turbo.renderStreamMessage(
        `<turbo-stream action="replace" method="morph" targets="${target}"><template>${outerHTML}</template></turbo-stream>`,
      );
      await probe.settled();
    },
    [String(trip.render(trip.picked)), target],
  );

for (const [kind, [given, setup]] of Object.entries(KINDS)) {
  const isBare = setup.writing === "attribute";

  /** From Bergen and Łódź, or from Bergen, to York alone. */
  async function openAndChange(trip, more) {
    await trip.open(setup.multiple ? [1, 2] : [1], given, { ...setup, ...more });
    await trip.field.focus();
    if (setup.multiple) await trip.ui.press("Backspace", "Backspace");
    await trip.type("york");
    await trip.ui.options.getByText("York", { exact: true }).click();
    await trip.ui.press("Escape");
    await trip.holds(5);
  }

  test(`${kind}: after Back with Turbo, a reset, and Back without Turbo`, {
    tag: isBare && setup.multiple ? ["@main", "@firefox"] : [],
  }, async ({ trip, ui, page }) => {
    await openAndChange(trip);
    await trip.type("left behind");
    await page.evaluate(() => Turbo.visit("/elsewhere"));
    await expect(page.locator("h1")).toHaveText("/elsewhere");
    await ui.travel(-1);
    await trip.holds(5);
    await page.getByRole("button", { name: "Reset" }).click();
    await trip.holds(...trip.picked);

    chromiumOnly("Firefox's driver loses a page that comes from the back-forward cache");
    await trip.pick("oslo");
    await page.goto(`${ui.site.origin}/elsewhere`);
    await page.goBack();
    await ui.settled();
    // Browsers differ in what they bring back.
    await trip.holds(...(await trip.sent()).map((pair) => pair.split("=")[1]).filter(Boolean));
  });

  test(`${kind}: a morph keeps an unsaved pick and typing, unless the server has a new value`, {
    tag: isBare ? "@main" : [],
  }, async ({ trip, ui, page }) => {
    await openAndChange(trip, { head: MORPHING });
    await trip.type("osl");
    for (const morph of [
      () => ui.refreshPage(),
      () => morphStream(trip, "form"),
      () => morphStream(trip, "#city"),
    ]) {
      await morph();
      await expect(trip.field).toHaveValue("osl");
      await expect(trip.field).toBeFocused();
      await expect(ui.highlighted).toHaveText("Oslo");
    }
    await ui.press("Escape");
    await trip.holds(5);
    await page.getByRole("button", { name: "Reset" }).click();
    await trip.holds(...trip.picked);

    await trip.pick("oslo");
    trip.picked = [7];
    await ui.refreshPage();
    await trip.holds(7);
    trip.picked = [];
    await morphStream(trip, "form");
    await trip.holds();
    await expect(page.getByRole("combobox")).toHaveCount(1);
    await expect(page.locator("[data-live-search-picker-target]")).toHaveCount(4);
  });

  test(`${kind}: through a morphed 422 in field_with_errors, and on to the saved form`, {
    tag: isBare ? "@main" : [],
  }, async ({ trip, ui, page }) => {
    await openAndChange(trip, { head: MORPHING });
    await page.getByLabel("Title").clear();
    await trip.save.click();
    await expect(page.locator(".field_with_errors:has(> select) > live-search-field")).toBeVisible();
    await trip.holds(5);
    await trip.select.evaluate((select) => {
      select.value = "";
    });
    await trip.pick("oslo");
    await trip.holds(4);
    await page.getByLabel("Title").fill("Away");
    await trip.save.click();
    await expect(page.getByRole("alert")).toBeHidden();
    await ui.settled();
    await trip.holds(...trip.picked);
    await expect(page.locator("live-search-field")).toHaveCount(1);
  });
}

test("after a script's changes, and jQuery's", { tag: "@main" }, async ({ trip, site, page }) => {
  site.assets["/jquery.js"] = "node_modules/jquery/dist/jquery.js";
  await trip.open([1], {}, { head: html`<script src="/jquery.js"></script>` });
  await trip.type("typing");
  for (const [script, id] of [
    ["select.value = '4'", 4],
    ["select.selectedIndex = 2", 2],
    ["$(select).val('5').trigger('change')", 5],
    ["select.innerHTML = '<option value=3>New York</option><option value=7>Z</option>'", 3],
    [
      "select.replaceWith(Object.assign(document.createElement('select'), { id: 'city', name: 'city', innerHTML: '<option value=1>Bergen<option value=4>Oslo' }))",
      1,
    ],
    ["select.options[1].selected = true; document.activeElement.blur(); select.focus()", 4],
  ]) {
    await page.evaluate(`{ const select = document.querySelector("select"); ${script}; 0 }`);
    await trip.holds(id);
  }
  await trip.field.click();
  await expect(trip.ui.options).toHaveText(["Bergen", "Oslo"]);
  expect(await trip.heard()).toEqual([]);
});

test("a morph that withdraws the picked option does not bring it back", async ({ trip, ui }) => {
  await trip.open([1], {}, { head: MORPHING });
  await trip.pick("oslo");
  trip.setup.select = (picked) => citySelect(picked, { url: true });
  await ui.refreshPage();
  await trip.holds(1);
});

test("a row that is cloned while in use is a picker of its own, with ids of its own", {
  tag: "@main",
}, async ({ trip, ui, page }) => {
  await trip.open([1], {}, { multiple: true });
  await trip.pick("oslo");
  await page.locator("live-search").evaluate((row) => {
    const copy = row.cloneNode(true);
    Object.assign(copy.querySelector("select"), { id: "stop", name: "stop[]" });
    Object.assign(copy.querySelector("label"), { htmlFor: "stop", textContent: "Stop" });
    for (const other of copy.querySelectorAll("small, [type=hidden]")) other.remove();
    row.before(copy);
  });
  await trip.type("lodz", page.getByRole("combobox", { name: "Stop" }));
  await ui.press("Enter");
  await expect(trip.chips).toHaveText(["Bergen", "Łódź", "Bergen", "Oslo"]);
  expect(await trip.sent()).toEqual(["stop[]=1", "stop[]=2", "city[]=", "city[]=1", "city[]=4"]);
  const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
  expect(ids).toEqual([...new Set(ids)]);
});

test("a changed option of the tag keeps the pick and the focus", async ({ trip, page }) => {
  await trip.open([1], REMOTE);
  await trip.pick("oslo");
  await page.locator("live-search").evaluate((element) => element.setAttribute("size", "lg"));
  await expect(page.locator(".live-search--lg")).toBeVisible();
  await trip.holds(4);
  await expect(trip.field).toBeFocused();
});

for (const multiple of [false, true]) {
  test(`as a ${multiple ? "multiple" : "single"} filter of another search: a pick searches, and Back, a link and a morph are followed`, async ({
    trip,
    ui,
    site,
  }) => {
    const name = multiple ? "city[]" : "city";
    const markup = (request, frame) => {
      const select = citySelect(request.params.getAll(name).filter(Boolean), {
        ...REMOTE,
        multiple,
        added: request.params.getAll("new"),
      });
      const filters = html`<label for="city">City</label>${WRITINGS.element(select, { ...REMOTE, createName: "new" })}`;
      return html`${widget(request, { options: { filters } })}${frame}<a href="/search?${name}=7" data-turbo-frame="results">Swiss</a>`;
    };
    const agreesOn = async (labels, params) => {
      await (multiple
        ? expect(trip.chips).toHaveText(labels)
        : expect(trip.field).toHaveValue(labels.at(-1) ?? ""));
      await ui.settled();
      const filled = [...new URLSearchParams(await ui.answer.getAttribute("data-params"))].filter(
        ([, value]) => value,
      );
      expect(filled.map(([, value]) => value)).toEqual(multiple ? params : params.slice(-1));
      expect((await trip.sent()).filter((pair) => !pair.endsWith("="))).toEqual(
        filled.map((pair) => pair.join("=")),
      );
    };
    await ui.open({}, { markup, head: html`${MORPHING}${ELEMENT_SCRIPT}` });
    await trip.type("oslo");
    expect(site.searches).toEqual([]);
    await ui.press("Enter");
    await agreesOn(["Oslo"], ["4"]);
    await trip.pick("Rome");
    await agreesOn(["Oslo", "Rome"], ["4", "Rome"]);
    await ui.refreshPage();
    await agreesOn(["Oslo", "Rome"], ["4", "Rome"]);
    await ui.travel(-1);
    await agreesOn(["Oslo"], ["4"]);
    await ui.travel(1);
    await agreesOn(["Oslo", "Rome"], ["4", "Rome"]);
    await ui.press("Escape");
    await ui.link("Swiss").click();
    await agreesOn(["Zürich <CH>"], ["7"]);
  });
}
