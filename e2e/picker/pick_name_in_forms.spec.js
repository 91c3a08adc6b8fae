import { html } from "hotwire-live-search/helpers";
import { MORPHING, widget } from "../support/pages.js";
import { ELEMENT_SCRIPT, serveElement, tag } from "../support/tag.js";
import { expect } from "../support/test.js";
import { picker, pickerOptions, test } from "./task_page.js";

test("required is met by a pick, and not by text", { tag: "@main" }, async ({ task, ui, page }) => {
  await task.open(undefined, { required: true });
  await task.save.click();
  await expect(task.field).toBeFocused();
  await task.type("ada");
  expect(await page.locator("form").evaluate((form) => form.checkValidity())).toBe(false);
  expect(task.saved).toEqual([]);
  await ui.options.first().click();
  await task.save.click();
  await expect.poll(() => task.saved.length).toBe(1);
});

test("a disabled picker sends nothing, until it is enabled", async ({ task, ui }) => {
  await task.open(7, { disabled: true });
  await expect(task.field).toBeDisabled();
  await task.save.click();
  await expect.poll(() => task.saved).toEqual([{ "task[title]": "Write" }]);
  await ui.settled();
  await ui.setValue("disabled", false);
  await task.pick("gra");
  await task.save.click();
  await expect.poll(() => task.saved[1]?.["task[owner_id]"]).toBe("9");
});

test("its label focuses it, and a reset or a value that the app sets brings back a label that it has seen", async ({
  task,
  page,
}) => {
  await task.open(7);
  await page.getByText("Owner", { exact: true }).click();
  await expect(task.field).toBeFocused();
  await task.pick("gra");
  await page.getByRole("button", { name: "Reset" }).click();
  await task.holds(7);

  await task.pick("gra");
  await task.value.evaluate((input) => {
    input.value = "7";
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await task.holds(7);
});

const WRITINGS = {
  helper: () => ({}),
  element(site, head) {
    serveElement(site);
    return { widget: (id) => tag(pickerOptions(id)), head: html`${head}${ELEMENT_SCRIPT}` };
  },
};

for (const [writing, setupFor] of Object.entries(WRITINGS)) {
  for (const [method, head] of Object.entries({ replaces: undefined, morphs: MORPHING })) {
    test(`${writing}: it holds through a 422 that ${method} the page, and yields to a saved form`, async ({
      task,
      ui,
      page,
      site,
    }) => {
      await task.open(undefined, {}, { head, ...setupFor(site, head) });
      await task.pick("gra");
      await page.getByLabel("Title").clear();
      await task.save.click();
      await expect(page.getByRole("alert")).toBeVisible();
      await ui.settled();
      await task.holds(9);

      await task.pick("adam");
      await page.getByLabel("Title").fill("Read");
      await task.save.click();
      await expect(page.getByRole("alert")).toBeHidden();
      await task.holds("");
      await task.pick("love");
      await task.save.click();
      await task.holds("");
      expect(task.saved.map((sent) => sent["task[owner_id]"])).toEqual(["9", "8", "7"]);
    });
  }

  test(`${writing}: Back keeps an unsaved pick, and a morph keeps typing too, unless the server has a new value`, {
    tag: "@main",
  }, async ({ task, ui, page, site }) => {
    let marks = { "aria-invalid": "true", "aria-describedby": "problem" };
    const write = (id) =>
      writing === "helper" ? picker(id, { attributes: marks }) : tag(pickerOptions(id, marks));
    const widget = (id) => html`${write(id)}<p id="problem">Has left</p>`;
    await task.open(7, {}, { head: MORPHING, ...setupFor(site, MORPHING), widget });
    await expect(task.field).toHaveAttribute("aria-invalid", "true");
    await expect(task.field).toHaveAccessibleDescription("Has left");

    await task.pick("gra");
    marks = {};
    await ui.refreshPage();
    await task.holds(9);
    await expect(task.field).not.toHaveAttribute("aria-invalid");
    await task.type("ada");
    await ui.refreshPage();
    await expect(task.field).toHaveValue("ada");
    await expect(task.value).toHaveValue("9");
    await expect(ui.options).toHaveCount(2);

    await page.evaluate(() => Turbo.visit("/elsewhere"));
    await expect(page.locator("h1")).toHaveText("/elsewhere");
    await ui.travel(-1);
    await task.holds(9);
    await page.getByRole("button", { name: "Reset" }).click();
    await task.holds(7);

    await task.pick("gra");
    task.owner = 8;
    await ui.refreshPage();
    await task.holds(8);
  });
}

test("a changed attribute of the element keeps the pick, and a changed pick-value replaces it", async ({
  task,
  page,
  site,
}) => {
  await task.open(7, {}, WRITINGS.element(site));
  await task.pick("gra");
  await page.locator("h1").click();
  await page.locator("live-search").evaluate((element) => element.setAttribute("size", "lg"));
  await expect(page.locator(".live-search--lg")).toBeVisible();
  await task.holds(9);
  await page.locator("live-search").evaluate((element) => {
    element.setAttribute("pick-value", "8");
    element.setAttribute("value", "Adam Smith");
  });
  await task.holds(8);
});

test("several keep apart, also one that is added later from a template with the same frame id", async ({
  task,
  page,
}) => {
  const other = (name, turboFrame) =>
    picker(undefined, { pickName: name, turboFrame, labels: { search: name } });
  const widget = (id) =>
    html`${picker(id)}${other("reviewer", "reviewers")}<template>${other("watcher", "owners")}</template>`;
  await task.open(7, {}, { widget });
  await page.locator("template").evaluate((template) => template.after(template.content.cloneNode(true)));
  await task.pick("gra", page.getByRole("combobox", { name: "watcher" }));
  await task.pick("adam", page.getByRole("combobox", { name: "reviewer" }));
  await task.save.click();
  await expect
    .poll(() => task.saved)
    .toEqual([{ "task[title]": "Write", "task[owner_id]": "7", reviewer: "8", watcher: "9" }]);
});

test.describe("as a filter of another search", () => {
  test.beforeEach(async ({ ui }) => {
    const markup = (request, frame) => {
      const filters = html`<label for="task_owner_id">Owner</label>${picker(request.params.get("task[owner_id]"))}`;
      return html`${widget(request, { options: { filters, recentSearches: true } })}${frame}`;
    };
    const after = html`<a href="/search?q=&task[owner_id]=8" data-turbo-frame="results">Adam's</a>`;
    await ui.open({}, { markup: (request, frame) => html`${markup(request, frame)}${after}` });
  });

  const owners = (site) => site.searches.map(({ params }) => params.get("task[owner_id]"));

  test("a pick searches, and the typing before it does not", { tag: "@main" }, async ({ task, ui, site }) => {
    await task.type("gra");
    await expect(ui.options).toHaveCount(1);
    await ui.press("Enter");
    await ui.settled();
    expect(site.searches).toEqual([]);
    expect(await ui.events("results")).toEqual([]);
    await ui.press("ArrowDown", "Enter");
    await ui.settled();
    expect(owners(site)).toEqual(["9"]);
    expect(await ui.address()).toBe("/search?task%5Bowner_id%5D=9");
    expect(await ui.events("before-search")).toEqual([{ query: "", source: "filter" }]);
    expect(await ui.stored()).toBeNull();
  });

  test("Back and Forward restore its value and label", async ({ task, ui }) => {
    await task.pick("gra");
    await task.pick("love");
    for (const [steps, id] of [
      [-1, 9],
      [-1, ""],
      [1, 9],
    ]) {
      await ui.travel(steps);
      await task.holds(id);
      await expect(ui.answer).toHaveAttribute("data-params", id && `q=&task%5Bowner_id%5D=${id}`);
    }
  });

  test("a link to a value that it has not seen brings the label from the answer", async ({ task, ui }) => {
    await ui.link("Adam's").click();
    await task.holds(8);
  });
});
