import { html, raw } from "hotwire-live-search/helpers";
import { test } from "../picker/trip_page.js";
import { microphone, SPEECH } from "../support/microphone.js";
import { expect } from "../support/test.js";
import { frozen } from "./frozen.js";

const PICKED = "live-search-picker:picked";

// In the helper's and the element's markup, Oslo (4) is already picked.
const open = (trip, file, { before, ...setup } = {}) =>
  trip.open([], {}, { head: SPEECH, form: () => html`${before}${raw(frozen(file))}`, ...setup });

async function expectSaved(trip, pairs) {
  await trip.save.click();
  await expect.poll(() => trip.saved.map(decodeURIComponent)).toEqual([`title=Away&${pairs}`]);
}

for (const where of ["local", "remote"]) {
  for (const writing of ["html", "tag"]) {
    const named = (kind) => `623b20c/pick_${where}${kind}.${writing}`;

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
      if (writing === "html") return;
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

for (const writing of ["html", "tag"]) {
  test(`623b20c/pick_remote.${writing} fires a search's events, fails and retries`, async ({ trip, ui }) => {
    await open(trip, `623b20c/pick_remote.${writing}`);
    trip.answer = ({ send }) => send("", 500);
    await trip.type("berg");
    expect((await ui.events("error")).at(-1)).toEqual({ query: "berg", reason: "status", status: 500 });
    trip.answer = undefined;
    await ui.part("retryButton").click();
    await expect(ui.options).toHaveText(["Bergen"]);
    for (const type of ["before-search", "after-search", "results"])
      expect((await ui.events(type)).at(-1)).toMatchObject({ query: "berg" });
  });

  test(`623b20c/pick_dependent.${writing} sends the other control, and is emptied by it`, async ({
    trip,
    page,
  }) => {
    const before = html`<label>Country <select id="country"><option>no</option><option>us</option></select></label>`;
    await open(trip, `623b20c/pick_dependent.${writing}`, { before });
    await trip.holds(4);
    await page.getByLabel("Country").selectOption("us");
    await trip.holds();
    await trip.pick("new");
    expect(Object.fromEntries(new URLSearchParams(trip.queries.at(-1)))).toEqual({ country: "us", q: "new" });
    await expectSaved(trip, "city=3");
  });
}
