import { html, raw } from "hotwire-live-search/helpers";
import { at } from "../support/pages.js";
import { expect, expectAccessible } from "../support/test.js";
import { citySelect, options, test } from "./trip_page.js";

for (const lock of ["readonly", "inert"]) {
  test(`a select that is ${lock} does not open or change, and is still sent`, { tag: "@attribute" }, async ({
    trip,
    ui,
    page,
  }) => {
    for (const multiple of [false, true]) {
      await trip.open([4], {}, { multiple, attributes: raw(lock) });
      const field = page.locator(".live-search__input");
      const parts = [field, ...(await page.locator(".live-search__chip button").all())];
      for (const part of parts) await part.click({ force: true });
      await field.focus();
      await ui.press("ArrowDown", "b", "Backspace", "Backspace", "Space");
      if (lock === "readonly") await trip.paste("Bergen, York");
      await ui.settled();
      await expect(page.locator("live-search-field")).toHaveAttribute("data-state", "closed");
      await expect(ui.part("clearButton")).toBeHidden();
      expect((await trip.sent()).join()).toMatch(/^(city\[\]=,)?city(\[\])?=4$/);

      await trip.select.evaluate((select, lock) => select.removeAttribute(lock), lock);
      await trip.field.click();
      await expect(trip.list).toBeVisible();
      await trip.select.evaluate((select, lock) => select.toggleAttribute(lock), lock);
      await expect(trip.list).toBeHidden();
    }
  });
}

test("a picker that may be empty has a Clear button while it has the focus and a value", {
  tag: ["@main", "@firefox"],
}, async ({ trip, ui, page }) => {
  const clear = page.getByRole("button", { name: /^Clear/ });
  for (const [picked, multiple, said] of [
    [[4], false, "Nothing selected"],
    [[1, 4], true, "Bergen, Oslo removed"],
  ]) {
    await trip.open(picked, {}, { writing: "attribute", multiple });
    await expect(clear).toBeHidden();
    const room = () => page.locator(".live-search__picks").evaluate((picks) => picks.offsetWidth);
    const before = await room();
    await trip.field.focus();
    await expect(clear).toBeVisible();
    if (multiple) expect(await room()).toBe(before);
    await expectAccessible(page, "live-search-field");
    await ui.press("Tab");
    await expect(trip.save).toBeFocused();
    await expect(clear).toBeHidden();

    await trip.field.click();
    await clear.click();
    await trip.holds();
    expect(await trip.heard()).toHaveLength(2);
    await expect(trip.said).toHaveText(said);
    await expect(trip.field).toBeFocused();
    await expect(clear).toBeHidden();
  }

  const withoutBlank = () => html`<select id="city">${options([1, 4])}</select>`;
  for (const [given, setup, count] of [
    [{}, { writing: "attribute", select: withoutBlank }, 0],
    [{}, { writing: "element" }, 0],
    [{ clearButton: true }, { writing: "element" }, 1],
  ]) {
    await trip.open([4], given, setup);
    await trip.field.focus();
    await expect(clear).toHaveCount(count);
  }
});

test("a frame that saves on change leaves the focus in the picker, with the text that was under way", {
  tag: ["@main", "@firefox", "@attribute", "@turbo"],
}, async ({ trip, ui, site, page }) => {
  const given = { createName: "new", createOnLeave: true };
  const frame = (ids) => html`<turbo-frame id="stops"><form action="/stops" method="post" data-saved="${ids}">
    <label for="city">City</label>${trip.write(citySelect(ids, { multiple: true }), given)}</form></turbo-frame>`;
  const saves = [];
  site.always(at("/stops"), async (request) => {
    const sent = await request.form();
    const ids = sent.getAll("city[]").filter(Boolean);
    saves.push({ added: sent.getAll("new"), answer: () => request.send(frame(ids)) });
  });
  const script = `addEventListener("change", ({ target }) => target.form.requestSubmit()); kit.register(Stimulus)`;
  await trip.open([], {}, { multiple: true, script, path: "/search", markup: () => frame([]) });
  const answer = async (count, saved) => {
    await expect.poll(() => saves.length).toBe(count);
    saves.at(-1).answer();
    await expect(page.locator("form")).toHaveAttribute("data-saved", saved);
    await expect(trip.field).toBeFocused();
  };

  await trip.typeOnly("oslo");
  await ui.press("Enter");
  await answer(1, "4");
  await page.keyboard.type("berg");
  await ui.press("Enter");
  await page.keyboard.type("new y");
  await answer(2, "14");
  await page.keyboard.type("ork");
  await expect(trip.field).toHaveValue("new york");
  await ui.press("Enter");
  await answer(3, "134");
  expect(saves.flatMap(({ added }) => added)).toEqual([]);
});
