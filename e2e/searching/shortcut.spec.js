import { html, liveSearch } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

const platform = (page, value) =>
  page.addInitScript((value) => Object.defineProperty(navigator, "platform", { value }), value);

/** Whether the kit took the keystroke. */
const strike = (page, init) =>
  page.evaluate(
    (init) =>
      !document.activeElement.dispatchEvent(
        new KeyboardEvent("keydown", { bubbles: true, cancelable: true, ...init }),
      ),
    init,
  );

test("the shortcut focuses the field, and its badge shows only while the field is idle", {
  tag: ["@main", "@firefox"],
}, async ({ ui, page }) => {
  await platform(page, "Linux");
  await ui.open({ shortcut: "k" });
  await expect(ui.part("shortcutHint")).toHaveText("Ctrl K");
  await expect(ui.part("shortcutHint")).not.toHaveAttribute("hidden");
  await ui.press("Control+k");
  await expect(ui.field).toBeFocused();
  await expect(ui.part("shortcutHint")).toHaveAttribute("hidden");
  await ui.search("oslo");
  await ui.field.blur();
  await expect(ui.part("shortcutHint")).toHaveAttribute("hidden");
});

test("on Apple systems the badge says ⌘, and Ctrl+K keeps editing text", async ({ ui, page }) => {
  await platform(page, "MacIntel");
  await ui.open({ shortcut: "k" });
  await expect(ui.part("shortcutText")).toHaveText("⌘K");
  await expect(ui.field).toHaveAttribute("aria-keyshortcuts", "Meta+K");
  expect(await strike(page, { key: "k", code: "KeyK", ctrlKey: true })).toBe(false);
  await ui.press("Meta+k");
  await expect(ui.field).toBeFocused();
});

test("it works on a Russian layout, and takes no other combination", async ({ ui, page }) => {
  await ui.open({ shortcut: "k" });
  for (const other of [
    {},
    { metaKey: true, shiftKey: true },
    { ctrlKey: true, altKey: true },
    { metaKey: true, isComposing: true },
  ]) {
    expect(await strike(page, { key: "k", code: "KeyK", ...other })).toBe(false);
  }
  expect(await strike(page, { key: "л", code: "KeyK", metaKey: true })).toBe(true);
  await expect(ui.field).toBeFocused();
});

test("it yields to an editor that has handled it", async ({ ui, page }) => {
  await ui.open({ shortcut: "k" }, { before: html`<textarea></textarea>` });
  await page
    .locator("textarea")
    .evaluate((editor) => editor.addEventListener("keydown", (event) => event.preventDefault()));
  await page.locator("textarea").press("Meta+k");
  await expect(page.locator("textarea")).toBeFocused();
});

test("a bare key is typed in editable places, and focuses the field from elsewhere", {
  tag: "@main",
}, async ({ ui, page }) => {
  await ui.open(
    { shortcut: "/", shortcutModifier: false },
    { before: html`<input id="a"><div id="b" contenteditable>x</div>` },
  );
  for (const editable of [page.locator("#a"), page.locator("#b")]) {
    await editable.press("/");
    await expect(editable).toBeFocused();
  }
  await ui.link("Elsewhere").press("/");
  await expect(ui.field).toBeFocused();
  await expect(ui.field).toHaveValue("");
});

test("of several widgets with one key, the first that can be seen answers", async ({ ui, page }) => {
  const other = liveSearch({ url: "/search", turboFrame: "results", shortcut: "k", history: "off" });
  await ui.open({ shortcut: "k" }, { before: html`<div hidden>${other}</div>`, after: other });
  await ui.press("Meta+k");
  await expect(page.locator('input[type="search"]').nth(1)).toBeFocused();
});

test("a changed shortcut takes effect at once", async ({ ui, page }) => {
  await ui.open({ shortcut: "k" });
  await ui.setValue("shortcut", "j");
  expect(await strike(page, { key: "k", metaKey: true })).toBe(false);
  expect(await strike(page, { key: "j", metaKey: true })).toBe(true);
  await expect(ui.part("shortcutText")).toHaveText(/J$/);
});
