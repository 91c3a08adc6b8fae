import { expect, expectAccessible } from "../support/test.js";
import { test } from "./django/test.js";

const ALL = { query: "", available: false, search: "", titles: ["Dracula", "Emma", "Pride & <Prejudice>"] };
const THE = { ...ALL, query: "the", search: "?q=the", titles: ["The Idiot", "The Iliad", "The Odyssey"] };
const THE_PAGE_2 = { ...THE, search: "?q=the&page=2", titles: ["The Trial", "The Waves"] };

const travel = (page, steps) => page.evaluate((steps) => history.go(steps), steps);

function readList() {
  return {
    query: document.querySelector('main input[type="search"]')?.value,
    available: document.querySelector('[name="available"]')?.checked,
    search: location.search,
    titles: [...document.querySelectorAll("main li")].map((row) => row.textContent),
  };
}

async function agreesOn(page, state) {
  await expect.poll(() => page.evaluate(readList), { intervals: [25] }).toEqual(state);
  await page.evaluate(() => probe.settled());
  expect(await page.evaluate(readList)).toEqual(state);
}

test("a Django list searches, pages and filters, and follows Back and Forward", { tag: "@main" }, async ({
  open,
  page,
}) => {
  const available = {
    query: "the",
    available: true,
    search: "?q=the&available=on",
    titles: ["The Idiot", "The Odyssey", "The Trial"],
  };
  await open("/books/");
  await page.getByRole("searchbox").fill("the");
  await agreesOn(page, THE);
  await page.getByRole("link", { name: "Next" }).click();
  await agreesOn(page, THE_PAGE_2);
  await expect(page).toHaveTitle("Books, page 2 of 2");
  await page.getByLabel("Available").check();
  await agreesOn(page, available);
  await expectAccessible(page);

  await page.getByRole("link", { name: "The Trial" }).click();
  await expect(page.locator("h1")).toHaveText("The Trial");
  for (const state of [available, THE_PAGE_2, ALL]) {
    await travel(page, -1);
    await agreesOn(page, state);
  }
  await expect(page).toHaveTitle("Books, page 1 of 3");
  await travel(page, 1);
  await agreesOn(page, THE_PAGE_2);
});

test("a shared link to Django's second page is kept until the search changes", async ({ open, page }) => {
  await open("/books?q=the&page=2");
  await agreesOn(page, THE_PAGE_2);
  await page.getByLabel("Clear search").click();
  await agreesOn(page, ALL);
  await travel(page, -1);
  await agreesOn(page, THE_PAGE_2);
});

test("the palette in Django's base template leads to a book", async ({ open, page }) => {
  await open("/books/?q=the");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("& <");
  await expect(page.getByRole("option")).toHaveText(["Pride & <Prejudice>"]);
  await agreesOn(page, THE);
  await page.keyboard.press("Enter");
  await expect(page.locator("h1")).toHaveText("Pride & <Prejudice>");

  await travel(page, -1);
  await agreesOn(page, THE);
  await expect(page.getByRole("dialog")).toBeHidden();
});
