import { html } from "hotwire-live-search/helpers";
import { MORPHING } from "../support/pages.js";
import { expect, expectAccessible, ime } from "../support/test.js";
import { test } from "./task_page.js";

test("a pick shows its label, sets the value, says so and closes the list", { tag: "@main" }, async ({
  task,
  ui,
}) => {
  await task.open();
  await task.pick("gra");
  await task.holds(9);
  await expect(ui.part("resultsContainer")).toBeHidden();
  await expect(task.field).toBeFocused();
  await expect(task.field).toHaveAttribute("aria-expanded", "false");
  expect(await task.heard()).toEqual(["input task[owner_id] 9", "change task[owner_id] 9"]);
  expect(await ui.events("live-search-picker:picked")).toEqual([{ value: "9", label: "Grace <Hopper>" }]);
  expect(task.requests.map(({ query }) => query)).toEqual(["gra"]);
  expect(task.saved).toEqual([]);
  expect(await ui.address()).toBe("/task");
});

test("the form sends the value and never the query or the picker's parameters", { tag: "@main" }, async ({
  task,
  ui,
}) => {
  await task.open(undefined, { url: "/people?team=a", params: { active: true }, paramName: "q" });
  await task.type("ada");
  await ui.options.nth(1).click();
  await task.holds(8);
  await task.save.click();
  await expect.poll(() => task.saved).toEqual([{ "task[title]": "Write", "task[owner_id]": "8" }]);
  expect(task.requests[0].url.search).toBe("?team=a&active=true&q=ada");
});

test("data-pick-label overrides the text, and a link in the option is not followed", async ({ task, ui }) => {
  task.rows = html`<a href="/people/7" data-pick-value="7" data-pick-label="Ada Lovelace">Ada <small>Admin</small></a>
    <p role="option" aria-disabled="true" data-pick-value="8">Adam</p>`;
  await task.open();
  await task.type("a");
  await ui.options.nth(1).click({ force: true });
  await expect(task.value).toHaveValue("");
  await ui.options.first().click();
  await ui.settled();
  await task.holds(7);
  expect(await ui.address()).toBe("/task");
});

test("Enter submits the form only when the list is closed and the text is the label", {
  tag: ["@main", "@firefox"],
}, async ({ task, ui }) => {
  await task.open(7);
  await task.type("ada");
  await ui.press("Enter", "ArrowDown", "Shift+Enter");
  await task.type("nobody");
  await ui.press("Enter");
  await ui.settled();
  await task.type("adam");
  await ui.press("ArrowDown");
  // Held down, so that it repeats.
  await ui.page.keyboard.down("Enter");
  await ui.page.keyboard.down("Enter");
  await ui.page.keyboard.up("Enter");
  await ui.settled();
  expect(task.saved).toEqual([]);
  await ui.press("Enter");
  await expect.poll(() => task.saved.map((sent) => sent["task[owner_id]"])).toEqual(["8"]);
});

test("the Enter that confirms a composition neither picks nor submits", async ({ task, ui, page }) => {
  const keyboard = await ime(page);
  await task.open();
  await task.field.focus();
  await keyboard.compose("ad");
  await expect(ui.options).toHaveCount(2);
  await ui.press("Enter");
  await ui.settled();
  await expect(task.value).toHaveValue("");
  expect(task.saved).toEqual([]);
});

for (const [way, empty] of Object.entries({
  Erasing: (task) => task.type(""),
  Clear: (task) => task.ui.part("clearButton").click(),
})) {
  test(`${way} empties the value`, async ({ task }) => {
    await task.open(7, { clearButton: true });
    await empty(task);
    await task.holds("");
    expect(await task.heard()).toEqual(["input task[owner_id] ", "change task[owner_id] "]);
  });
}

for (const [way, leave] of Object.entries({
  Tab: ({ ui }) => ui.press("Tab"),
  Escape: ({ ui }) => ui.press("Escape"),
  "A click elsewhere": ({ ui }) => ui.page.locator("h1").click(),
})) {
  test(`${way} after other text brings the label back`, async ({ task, ui }) => {
    await task.open(7);
    await task.type("gra");
    await leave(task);
    await task.holds(7);
    await expect(ui.part("resultsContainer")).toBeHidden();
    expect(await task.heard()).toEqual([]);
  });
}

test("an answer that comes after the user has left opens nothing", async ({ task, ui, site }) => {
  await task.open(7);
  await task.field.fill("x");
  await ui.press("Tab");
  await ui.settled();
  await task.holds(7);
  await expect(ui.options).toHaveCount(0);
  await expect(ui.part("resultsContainer")).toBeHidden();
  expect(site.queries).toEqual([]);
});

test("a prefilled picker makes no request until it is used", async ({ task, ui, page }) => {
  await task.open(7, { suggestions: true });
  await page.getByLabel("Title").focus();
  await ui.press("Tab");
  await expect(task.field).toBeFocused();
  await ui.press("Escape", "Tab");
  await ui.settled();
  await task.holds(7);
  expect(task.requests).toEqual([]);
  await task.field.click();
  await expect(ui.options).toHaveCount(3);
  await expect(ui.highlighted).toHaveText("Ada Lovelace");
  expect(task.requests.map(({ query }) => query)).toEqual([""]);
  await task.type("");
  await expect(ui.options).toHaveCount(3);
});

test("text without a value is not shown, and a value without a label stands for itself", async ({ task }) => {
  await task.open(undefined, { value: "Nobody" });
  await task.holds("");
  await task.open(42);
  await expect(task.field).toHaveValue("42");
});

test("axe finds nothing when it is empty, open, without a match or picked", async ({ task, page }) => {
  await task.open(undefined, { required: true, clearButton: true }, { css: "button { min-height: 24px }" });
  for (const step of [() => {}, () => task.type("a"), () => task.type("zz"), () => task.pick("ada")]) {
    await step();
    await expectAccessible(page);
  }
  await expect(page.getByRole("combobox", { name: "Owner" })).toHaveCount(1);
});

test("typing highlights nothing; Tab and autofill pick by the label, and Tab by the arrows", async ({
  task,
  ui,
}) => {
  await task.open();
  await task.type("adam smith");
  await expect(ui.highlighted).toHaveCount(0);
  await ui.press("Tab");
  await task.holds(8);
  await task.type("a");
  await ui.press("ArrowDown", "Tab");
  await task.holds(7);
  await task.field.evaluate((field) => {
    field.value = "Grace <Hopper>";
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await task.holds(9);
});

test("a new value shows its label also while the field has the focus", async ({ task, ui }) => {
  await task.open(7, {}, { head: MORPHING });
  await task.type("gra");
  task.owner = 8;
  await ui.refreshPage();
  await task.holds(8);
  await expect(task.field).toBeFocused();
});

test("an empty list without a count shows the empty state, not a blank box", async ({ task, ui, site }) => {
  await task.open(undefined, { url: "/bare" });
  site.always(
    ({ url }) => url.pathname === "/bare",
    ({ send }) => send('<turbo-frame id="owners"><ul> </ul></turbo-frame>'),
  );
  await task.type("zz");
  await expect(ui.part("emptyState")).toBeVisible();
});
