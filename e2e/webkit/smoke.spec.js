import { Key } from "selenium-webdriver";
import { test, visit } from "./driver.js";

// One browser, one test at a time.
test.describe.configure({ mode: "default" });

function open(driver, site, options, path = "/search") {
  site.setup = { options };
  return visit(driver, site.origin + path);
}

const STATE = `[document.querySelector("[type=search]")?.value, document.querySelector("[data-answer]")?.dataset.answer, location.search]`;

test("typing searches and highlights, and Back restores", async ({ driver, site }) => {
  const ui = await open(driver, site, { highlight: true });
  await ui.find("[type=search]").click();
  await ui.type("os", Key.ENTER);
  await ui.type("lo");
  await ui.expect(STATE).toEqual(["oslo", "oslo", "?q=oslo"]);
  await ui.expect('CSS.highlights.get("live-search").size').toBe(3);

  await ui.find("#results li a").click();
  await ui.expect('document.querySelector("h1").textContent').toBe("/item/oslo 1");
  await ui.expect('document.documentElement.hasAttribute("aria-busy")').toBe(false);
  for (const query of ["oslo", "os"]) {
    await driver.executeScript("history.back()");
    await ui.expect(STATE).toEqual([query, query, `?q=${query}`]);
    await ui.settled();
  }
});

test("the palette opens, closes on one Escape, and opens a result", async ({ driver, site }) => {
  const ui = await open(driver, site, { modal: true }, "/");
  await ui.find(".live-search__trigger").click();
  await ui.type("oslo");
  await ui.type(Key.ESCAPE);
  await ui.expect('document.querySelector("dialog").open').toBe(false);
  await ui.find(".live-search__trigger").click();
  await ui.type(Key.ARROW_DOWN);
  await ui.type(Key.ENTER);
  await ui.expect('document.querySelector("h1").textContent').toBe("/item/oslo 2");
});

test("a click on a recent search lands", async ({ driver, site }) => {
  const ui = await open(driver, site, { recentSearches: true });
  await ui.find("[type=search]").click();
  await ui.type("oslo", Key.ENTER);
  await ui.type(Key.ESCAPE);
  await ui.find("[role=option]").click();
  await ui.expect(STATE).toEqual(["oslo", "oslo", "?q=oslo"]);
});
