import { raw } from "hotwire-live-search/helpers";
import { expect } from "../support/test.js";
import { SOURCES, test } from "./trip_page.js";

const multiple = true;
const remove = (page, label) => page.getByRole("button", { name: `Remove ${label}` });

for (const [source, given] of Object.entries(SOURCES)) {
  test(`${source}: a pick becomes a chip, is said, and leaves the list ready without it`, {
    tag: ["@main", "@attribute"],
  }, async ({ trip, ui }) => {
    await trip.open([1], given, { multiple });
    await trip.pick("oslo");
    await trip.holds(1, 4);
    await expect(trip.field).toBeFocused();
    await expect(trip.said).toHaveText("Oslo added");
    // A screen reader would read all the picks again after each one.
    await expect(trip.field).toHaveAccessibleDescription("");
    await expect(ui.options).toHaveText(["Łódź", "New York", "York", "Zürich <CH>"]);
    await expect(ui.part("status")).toHaveText(given.url ? "4 results" : "");
    expect(await trip.heard()).toEqual(["input city[]", "change city[]", "live-search-picker:picked"]);
    await ui.options.last().click();
    await trip.holds(1, 4, 7);
    await trip.type("osl");
    await expect(ui.part("emptyState")).toBeVisible();
    await trip.type("oslo");
    await expect(trip.list).toHaveText("Selected: Oslo", { useInnerText: true });
    await ui.press("Escape");
    await expect(trip.list).toBeHidden();
    await trip.holds(1, 4, 7);
    await trip.field.blur();
    await expect(trip.field).toHaveAccessibleDescription("Selected: Bergen, Oslo, Zürich <CH>");
  });

  test(`${source}: maxItems stops further picks and says why; the clear button removes all`, {
    tag: "@main",
  }, async ({ trip, ui }) => {
    await trip.open([1], { ...given, maxItems: 2, clearButton: true, createName: "new" }, { multiple });
    await trip.pick("oslo");
    await expect(trip.said).toHaveText("Oslo added. You can select at most 2");
    await expect(trip.list).toContainText("You can select at most 2");
    await trip.pick("yor");
    await expect(trip.said).toHaveText("You can select at most 2");
    await expect(ui.options).toHaveCount(2);
    await ui.press("Escape");
    await trip.holds(1, 4);
    if (trip.isBare) return;
    await ui.part("clearButton").click();
    await trip.holds();
    await expect(trip.said).toHaveText("Bergen, Oslo removed");
    await expect(ui.part("clearButton")).toBeHidden();
  });

  test(`${source}: a pasted list gives what it names, and the rest stays in the field`, {
    tag: "@main",
  }, async ({ trip }) => {
    await trip.open([], given, { multiple });
    await trip.paste("bergen\r\n Oslo ,yor,, Atlantis\r\n\r\nOSLO\n");
    await expect(trip.chips).toHaveText(["Bergen", "Oslo"]);
    await expect(trip.field).toHaveValue("yor, Atlantis");
    await trip.type("");
    await trip.paste("York\tZürich <CH>");
    await trip.holds(1, 4, 5, 7);
  });
}

test("a pasted label may hold a comma, and one that two options have, or that is over the limit, is left", async ({
  trip,
}) => {
  const select = () =>
    raw(
      '<select id="city" name="city[]" multiple><option value="1">Smith, Jo<option value="2">Al<option value="3">Al<option>A<option>B</select>',
    );
  await trip.open([], { maxItems: 2, createName: "new" }, { select, multiple });
  await trip.paste("Smith, Jo\nAl\nA\nB");
  await expect(trip.chips).toHaveText(["Smith, Jo", "A"]);
  await expect(trip.field).toHaveValue("Al, B");
});

test("Backspace in the empty field removes the last chip, but not while it is held to erase", {
  tag: ["@main", "@firefox"],
}, async ({ trip, ui, page }) => {
  await trip.open([1, 4], {}, { multiple });
  await trip.type("yo");
  for (let press = 0; press < 5; press++) await page.keyboard.down("Backspace");
  await page.keyboard.up("Backspace");
  await trip.holds(1, 4);
  await ui.press("Backspace");
  await trip.holds(1);
  await expect(trip.said).toHaveText("Oslo removed");
  await expect(ui.options).toContainText(["Oslo"]);
});

for (const [dir, [back, forth]] of Object.entries({
  ltr: ["ArrowLeft", "ArrowRight"],
  rtl: ["ArrowRight", "ArrowLeft"],
})) {
  test(`${dir}: arrows reach the chips, which are no Tab stops, and the focus stays after a removal`, {
    tag: dir === "ltr" ? ["@firefox", "@attribute"] : "@attribute",
  }, async ({ trip, ui, page }) => {
    await trip.open([1, 2, 4], {}, { multiple, root: raw(`lang="en" dir="${dir}"`) });
    await page.getByLabel("Title").focus();
    await ui.press("Tab", back, back, back, back, forth);
    await expect(remove(page, "Łódź")).toBeFocused();
    await ui.press("Enter");
    await trip.holds(1, 4);
    await expect(trip.field).toBeFocused();
    await ui.press(back, "Delete", back, "y");
    await expect(trip.field).toHaveValue("y");
    await ui.press("Escape", back, "Tab");
    await expect(trip.save).toBeFocused();
    await trip.holds(1);
    expect(trip.saved).toEqual([]);
  });
}

test("a click on Remove lands while text is being typed, and Rails' blank is sent alone", {
  tag: ["@firefox", "@attribute"],
}, async ({ trip, page }) => {
  await trip.open([4], {}, { multiple });
  await trip.type("ber");
  await remove(page, "Oslo").click();
  await expect(trip.field).toBeFocused();
  await expect(trip.field).toHaveValue("ber");
  await trip.ui.press("Escape");
  await trip.save.click();
  await expect.poll(() => trip.saved).toEqual(["title=Away&city%5B%5D="]);
});

test("every text can be translated, and a label is never read as a pattern", async ({ trip, ui, page }) => {
  const labels = {
    pickRemove: "Usuń {label}",
    pickAdded: "Dodano {label}",
    pickCreate: "Dodaj {text}",
    pickSelected: "Wybrano {label}",
  };
  await trip.open([], { labels, createName: "new" }, { multiple });
  await trip.type("$& {count}");
  await expect(ui.options).toHaveText(["Dodaj $& {count}"]);
  await ui.press("Enter");
  await expect(trip.said).toHaveText("Dodano $& {count}");
  await trip.field.blur();
  await expect(trip.field).toHaveAccessibleDescription("Wybrano $& {count}");
  await expect(page.getByRole("button", { name: "Usuń $& {count}" })).toBeVisible();
});
