import { html, raw } from "hotwire-live-search/helpers";
import { test } from "../picker/task_page.js";
import { microphone, SPEECH } from "../support/microphone.js";
import { ELEMENT_SCRIPT, serveElement } from "../support/tag.js";
import { expect, expectAccessible } from "../support/test.js";
import { frozen } from "./frozen.js";

const MODES = { inline: {}, dropdown: { dropdown: true }, palette: { modal: true } };

const WRITINGS = ["3ecaf38/%.html", "442d711/%.html", "442d711/%.tag", "623b20c/%.html", "623b20c/%.tag"];

function open(ui, file, options = {}) {
  serveElement(ui.site);
  const frame = !options.modal && !options.dropdown && raw(frozen("3ecaf38/frame.html"));
  return ui.open(options, {
    head: html`${SPEECH}${ELEMENT_SCRIPT}`,
    frameOnly: true,
    markup: () => html`${raw(frozen(file))}${frame}`,
  });
}

for (const [mode, writing] of Object.keys(MODES).flatMap((mode) =>
  WRITINGS.map((writing) => [mode, writing]),
)) {
  const file = writing.replace("%", mode);

  test(`${file} opens stored searches, searches, filters, fails, retries and opens a result`, async ({
    ui,
    site,
    page,
  }) => {
    const stored = frozen("3ecaf38/stored_searches");
    await open(ui, file, MODES[mode]);
    await page.evaluate((text) => localStorage.setItem("rui_recent_searches", text), stored);
    await ui.press("Meta+k");
    await expect(ui.options).toHaveText(JSON.parse(stored));
    await ui.submit("rome");
    expect(await ui.stored()).toEqual(["rome", ...JSON.parse(stored)]);

    await expect(page.locator(".live-search__field").first()).toHaveCSS("display", "flex");
    await ui.search("o");
    await expect(ui.part("message")).toHaveText("Type at least 2 characters");
    await ui.search("none");
    await expect(ui.part("emptyState")).toBeVisible();
    await page.getByLabel("Search in").selectOption("towns");
    await ui.part("clearButton").click();
    await microphone(page).start();
    await microphone(page).hear("Rome.");
    await expect(ui.answer).toHaveAttribute("data-params", "locale=nb&scope=towns&q=Rome");

    site.once("oslo", (request) => request.send("", 500));
    await ui.search("oslo");
    await ui.part("retryButton").click();
    await ui.shows("oslo");
    await expect(ui.part("status")).toHaveText("3 results");
    expect(await ui.address()).toBe(mode === "inline" ? "/search?locale=nb&scope=towns&q=oslo" : "/");
    await expectAccessible(page);

    if (mode === "inline") await ui.link("oslo 3").press("Enter");
    else await ui.press("ArrowUp", "Enter");
    await expect(page.locator("h1")).toHaveText("/item/oslo 3");
  });
}

test("the released stream markup renders a stream", { tag: "@main" }, async ({ ui, site }) => {
  await open(ui, "3ecaf38/stream.html");
  site.once("oslo", (request) =>
    request.send(
      '<turbo-stream action="update" target="results"><template><p data-answer="oslo"></p></template></turbo-stream>',
      200,
      { "Content-Type": "text/vnd.turbo-stream.html" },
    ),
  );
  await ui.search("oslo");
  await ui.agreesOn("oslo");
});

for (const file of WRITINGS.slice(1).map((writing) => writing.replace("%", "commands"))) {
  test(`${file} filters its commands, suggests, and leads on to its page`, async ({ ui, page }) => {
    await open(ui, file, MODES.palette);
    await ui.press("Meta+k");
    await expect(ui.options).toHaveText(["Settings", "Switch theme", "all 1", "all 2", "all 3"]);
    await ui.search("pref");
    await expect(ui.options).toHaveText(["Settings", "pref 1", "pref 2", "pref 3"]);
    await ui.submit("oslo");
    await expect(page.locator("h1")).toHaveText("/all");
  });
}

for (const file of [
  "442d711/picker.html",
  "442d711/picker.tag",
  "442d711/hand_written_picker.html",
  "623b20c/picker.html",
  "623b20c/picker.tag",
  "165d6f6/picker.html",
]) {
  test(`${file} picks with Down and Enter into its hidden input`, async ({ task, ui, site }) => {
    serveElement(site);
    await task.open(7, {}, { widget: () => raw(frozen(file)), head: ELEMENT_SCRIPT });
    await task.type("ada");
    await ui.press("ArrowDown", "ArrowDown", "Enter");
    await task.holds(8);
    await expect(task.value).toHaveAttribute("type", "hidden");
    expect(await task.heard()).toContain("change task[owner_id] 8");
    expect(await ui.events("live-search-picker:picked")).toEqual([{ value: "8", label: "Adam Smith" }]);
    await task.save.click();
    await expect.poll(() => task.saved).toEqual([{ "task[title]": "Write", "task[owner_id]": "8" }]);
  });
}

test("442d711/filter.html filters its items and groups, and shows its empty state", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  await open(ui, "442d711/filter.html", MODES.dropdown);
  await ui.search("poland");
  await expect(page.getByRole("listitem")).toHaveText(["Łódź"]);
  await ui.search("oslo");
  await expect(page.getByText("Europe")).toBeHidden();
  await expect(page.locator("p", { hasText: "No city matches." })).toBeVisible();
});
