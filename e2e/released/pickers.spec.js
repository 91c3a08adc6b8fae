import { html, raw } from "hotwire-live-search/helpers";
import { JSON_TYPE, test } from "../picker/trip_page.js";
import { microphone, SPEECH } from "../support/microphone.js";
import { expect } from "../support/test.js";
import { frozen } from "./frozen.js";

const PICKED = "live-search-picker:picked";
const COUNTRY = html`<label>Country <select id="country"><option>no</option><option>us</option></select></label>`;

const WRITINGS = ["623b20c/%.html", "623b20c/%.tag", "165d6f6/%.html"];

// In the helper's and the element's markup, Oslo (4) is already picked.
const open = (trip, file, { before, ...setup } = {}) =>
  trip.open([], {}, { head: SPEECH, form: () => html`${before}${raw(frozen(file))}`, ...setup });

async function expectSaved(trip, pairs) {
  await trip.save.click();
  await expect.poll(() => trip.saved.map(decodeURIComponent)).toEqual([`title=Away&${pairs}`]);
}

for (const where of ["local", "remote"]) {
  for (const writing of WRITINGS) {
    const named = (kind) => writing.replace("%", `pick_${where}${kind}`);

    test(`${named("")} picks, tells the page, clears and is sent`, async ({ trip, ui }) => {
      await open(trip, named(""));
      await trip.holds(4);
      await trip.field.click();
      await expect(ui.options).toHaveCount(where === "local" ? 7 : 6);
      await trip.pick("berg");
      await trip.holds(1);
      await expect(trip.list).toBeHidden();
      expect((await trip.heard()).slice(-3)).toEqual(["input city", "change city", PICKED]);
      expect(await ui.events(PICKED)).toEqual([{ value: "1", label: "Bergen" }]);
      expect(await ui.events("css-highlight-nav:selected")).toEqual([{ index: 0 }]);

      await trip.type("zz");
      await expect(ui.part("emptyState")).toBeVisible();
      await ui.press("Escape");
      await trip.holds(1);
      await ui.part("clearButton").click();
      await trip.holds();
      expect(await ui.events("cleared")).toHaveLength(1);

      await trip.type("york");
      await ui.options.filter({ hasText: "New York" }).click();
      await expectSaved(trip, "city=3");
    });

    test(`${named("_multiple")} has chips, a limit and new values`, async ({ trip, ui, page }) => {
      await open(trip, named("_multiple"), { multiple: true });
      await trip.holds(4);
      await ui.part("clearButton").click();
      await trip.holds();
      await trip.pick("berg", "new y", "Paris", "Rome");
      await expect(trip.chips).toHaveText(["Bergen", "New York", "Paris"]);
      expect((await ui.events(PICKED)).at(-1)).toEqual({ value: "Paris", label: "Paris", isNew: true });
      await ui.press("Escape");
      await page.getByRole("button", { name: "Remove Bergen" }).click();
      await page.getByLabel("Title").click();
      await expectSaved(trip, "city[]=&city[]=3&new=Paris");
    });

    test(`${named("_create")} sends a new value under its own name`, async ({ trip }) => {
      await open(trip, named("_create"));
      await trip.pick("Paris");
      await expect(trip.field).toHaveValue("Paris");
      await expectSaved(trip, "city=&new=Paris");
    });

    test(`${named("_voice")} answers its shortcut, voice and actions`, async ({ trip, ui, page }) => {
      const send = (type) => page.evaluate((type) => dispatchEvent(new Event(type)), type);
      await open(trip, named("_voice"));
      await ui.press("Meta+k");
      await expect(trip.field).toBeFocused();
      await microphone(page).start();
      await microphone(page).hear("Bergen.");
      await expect(trip.field).toHaveValue("Bergen");
      await ui.settled();
      await expect(ui.options).toHaveText(["Bergen"]);
      await ui.options.click();
      await trip.holds(1);

      // The helper puts `data` on its wrapper, which is outside the controller's scope.
      if (writing.endsWith("html")) return;
      await page.getByLabel("Title").click();
      await ui.settled();
      await send("city-open");
      await expect(trip.list).toBeVisible();
      await send("city-close");
      await expect(trip.list).toBeHidden();
      await send("city-clear");
      await trip.holds();
    });
  }

  test(`623b20c/hand_written_${where}.html picks, and clears by an action`, async ({ trip, ui, page }) => {
    await open(trip, `623b20c/hand_written_${where}.html`);
    await trip.pick("os");
    await trip.holds(4);
    expect(trip.queries.includes("?q=os")).toBe(where === "remote");
    await page.getByRole("button", { name: "Forget" }).click();
    await trip.holds();
    await trip.pick("berg");
    expect((await ui.events(PICKED)).map(({ label }) => label)).toEqual(["Oslo", "Bergen"]);
    await expectSaved(trip, "city=1");
  });
}

for (const writing of WRITINGS) {
  const [remote, dependent] = ["pick_remote", "pick_dependent"].map((name) => writing.replace("%", name));

  test(`${remote} fires a search's events, fails and retries`, async ({ trip, ui }) => {
    await open(trip, remote);
    trip.answer = ({ send }) => send("", 500);
    await trip.type("berg");
    expect((await ui.events("error")).at(-1)).toEqual({ query: "berg", reason: "status", status: 500 });
    trip.answer = undefined;
    await ui.part("retryButton").click();
    await expect(ui.options).toHaveText(["Bergen"]);
    for (const type of ["before-search", "after-search", "results"])
      expect((await ui.events(type)).at(-1)).toMatchObject({ query: "berg" });
  });

  test(`${dependent} sends the other control, and is emptied by it`, async ({ trip, page }) => {
    await open(trip, dependent, { before: COUNTRY });
    await trip.holds(4);
    await page.getByLabel("Country").selectOption("us");
    await trip.holds();
    await trip.pick("new");
    expect(Object.fromEntries(new URLSearchParams(trip.queries.at(-1)))).toEqual({ country: "us", q: "new" });
    await expectSaved(trip, "city=3");
  });
}

for (const where of ["local", "remote", "json"]) {
  const [single, multiple] = ["", "_multiple"].map((kind) => `165d6f6/select_${where}${kind}.html`);

  test(`${single} keeps its select on the page, picks, marks and is sent`, { tag: "@main" }, async ({
    trip,
    ui,
    page,
  }) => {
    await open(trip, single, { late: true });
    await trip.holds(4);
    await expect(trip.select).toBeVisible();
    await trip.type("berg");
    await expect(ui.options).toHaveText(["Bergen"]);
    expect(trip.queries.includes("?q=berg")).toBe(where !== "local");
    const marked = () => [...CSS.highlights.values()].flatMap((ranges) => [...ranges].map(String));
    await expect.poll(() => page.evaluate(marked)).toEqual(["Berg"]);
    await ui.press("Enter");
    await trip.holds(1);
    expect((await trip.heard()).slice(-3)).toEqual(["input city", "change city", PICKED]);
    expect(await ui.events(PICKED)).toEqual([{ value: "1", label: "Bergen" }]);
    await trip.select.selectOption("4");
    await trip.holds(4);
    await expectSaved(trip, "city=4");
  });

  test(`${multiple} has a placeholder, chips, a limit and new values`, async ({ trip, page }) => {
    await open(trip, multiple, { multiple: true, late: true });
    await page.getByRole("button", { name: "Remove Oslo" }).click();
    await expect(trip.field).toHaveAttribute("placeholder", "Add cities");
    await trip.pick("berg");
    await trip.type("Paris");
    await page.getByLabel("Title").click();
    await expect(trip.chips).toHaveText(["Bergen", "Paris"]);
    await trip.pick("new y", "Rome");
    await expect(trip.chips).toHaveText(["Bergen", "Paris", "New York"]);
    await trip.type("");
    await page.getByLabel("Title").click();
    await expectSaved(trip, "city[]=&city[]=1&city[]=3&new=Paris");
  });
}

for (const file of ["select_settings.html", "pick_settings.html", "pick_settings.tag"]) {
  test(`165d6f6/${file} asks for JSON and reads it as its settings say`, async ({ trip, ui, page }) => {
    const cities = [{ code: 1, names: { en: "Bergen" } }];
    trip.answer = ({ send }) => send(JSON.stringify({ found: { cities } }), 200, JSON_TYPE);
    await open(trip, `165d6f6/${file}`, { multiple: true, before: COUNTRY });
    await page.evaluate(() =>
      addEventListener("live-search-picker:before-request", ({ detail }) =>
        detail.url.searchParams.set("active", "1"),
      ),
    );
    await page.getByLabel("Country").selectOption("us");
    await trip.holds();
    await trip.type("b");
    await trip.pick("be");
    await expect(trip.chips).toHaveText(["Bergen"]);
    await expect(trip.field).toHaveValue("be");
    expect(trip.queries.map((query) => Object.fromEntries(new URLSearchParams(query)))).toEqual([
      { country: "us", term: "be", active: "1" },
    ]);
    await ui.press("Escape");
    await expectSaved(trip, "city[]=&city[]=1");
  });
}

test("165d6f6/hand_written_local.html picks and is sent", async ({ trip }) => {
  await open(trip, "165d6f6/hand_written_local.html");
  await trip.pick("os");
  await trip.holds(4);
  await expectSaved(trip, "city=4");
});
