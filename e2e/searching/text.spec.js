import { expect, ime, test } from "../support/test.js";

const texts = {
  "decomposed accents": ["Sa\u0303o Paulo", "S\u00e3o Paulo"],
  "non-breaking and ideographic spaces at the ends": ["\u00a0東京\u3000", "東京"],
  emoji: ["👩‍👩‍👧 🇳🇴"],
  "right-to-left text": ["القاهرة תל אביב"],
  "characters that mean something in a URL": ['a+b & c=d #e 100% "f" %20'],
  "curly quotes, dashes and full-width letters": ["St. John’s – Ｏｓｌｏ１"],
  markup: ["<img src=x onerror=alert(1)> **b**"],
};
for (const [name, [typed, query = typed]] of Object.entries(texts)) {
  test(`${name}: sent as the query, with the field untouched`, async ({ ui, site, page }) => {
    await ui.open({ highlight: true });
    await ui.search(typed);
    expect(site.queries).toEqual([query]);
    await ui.shows(query);
    await expect(ui.field).toHaveValue(typed);
    await page.reload();
    await ui.agreesOn(query);
  });
}

test("lengths count characters, not UTF-16 units", { tag: "@main" }, async ({ ui, site }) => {
  await ui.open({ minLength: 2, maxLength: 3 });
  await ui.search("😀", "😀😀😀", "😀😀😀😀");
  expect(site.queries).toEqual(["😀😀😀"]);
});

test("a pasted megabyte is refused at once, with a message, and is kept", async ({ ui, site }) => {
  await ui.open({ debounce: 600_000 });
  await ui.insert("word ".repeat(200_000), "insertFromPaste");
  await expect(ui.part("errorState")).toContainText("Search is too long: use at most 500 characters");
  await expect(ui.part("retryButton")).toBeHidden();
  expect(await ui.field.evaluate((field) => field.value.length)).toBe(1_000_000);
  expect((await ui.events("error")).map(({ reason }) => reason)).toEqual(["too-long"]);
  await ui.insert("oslo", "insertFromPaste");
  await ui.agreesOn("oslo");
  await expect(ui.part("errorState")).toBeHidden();
  expect(site.queries).toEqual(["oslo"]);
});

test("dropped text goes at once", async ({ ui }) => {
  await ui.open({ debounce: 600_000 });
  await ui.insert("oslo", "insertFromDrop");
  await ui.agreesOn("oslo");
});

test("autofilled text, whose event has no input type, is searched", async ({ ui }) => {
  await ui.open();
  await ui.insert("oslo");
  await ui.agreesOn("oslo");
});

test("text under composition is searched, and so is what it is converted to", { tag: "@main" }, async ({
  ui,
  page,
}) => {
  const keyboard = await ime(page);
  await ui.open();
  await ui.field.focus();
  await keyboard.compose("とうきょう");
  await ui.agreesOn("とうきょう");
  await keyboard.commit("東京");
  await ui.agreesOn("東京");
  expect((await ui.events("before-search"))[0].source).toBe("composition");
});

test("Enter and Escape do nothing during a composition", async ({ ui, page, site }) => {
  const keyboard = await ime(page);
  await ui.open({ debounce: 600_000 });
  await ui.field.focus();
  await keyboard.compose("とう");
  await ui.press("Enter", "Escape");
  await expect(ui.field).toHaveValue("とう");
  expect(await ui.events("before-search")).toEqual([]);
  expect(site.queries).toEqual([]);
});

test("the Enter with which Safari confirms a composition does not submit", { tag: "@firefox" }, async ({
  ui,
}) => {
  await ui.open();
  const allowed = await ui.field.evaluate((field) =>
    field.dispatchEvent(
      new KeyboardEvent("keydown", { key: "Enter", keyCode: 229, bubbles: true, cancelable: true }),
    ),
  );
  expect(allowed).toBe(false);
});
