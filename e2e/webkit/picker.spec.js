import { expect } from "@playwright/test";
import { html } from "hotwire-live-search/helpers";
import { Key } from "selenium-webdriver";
import {
  CITIES,
  citySelect,
  FETCHED,
  JSON_TYPE,
  options,
  REMOTE,
  WRITINGS,
  withAttribute,
} from "../picker/trip_page.js";
import { at, layout } from "../support/pages.js";
import { ELEMENT_SCRIPT, serveElement } from "../support/tag.js";
import { test, visit } from "./driver.js";

test.describe.configure({ mode: "default" });

const FIELD = 'document.querySelector("[role=combobox]")';
const CHIPS = '[...document.querySelectorAll(".live-search__chip bdi")].map((chip) => chip.textContent)';

async function open(driver, site, picker) {
  const saved = [];
  serveElement(site);
  site.setup = { head: ELEMENT_SCRIPT };
  site.always(at("/cities"), ({ query, headers, send }) => {
    const ids = Object.keys(CITIES).filter((id) => CITIES[id].toLowerCase().includes(query));
    const frame = headers["turbo-frame"];
    if (frame) send(html`<turbo-frame id="${frame}">${options(ids)}</turbo-frame>`);
    else send(JSON.stringify(ids.map((id) => ({ id, name: CITIES[id] }))), 200, JSON_TYPE);
  });
  site.always(at("/trip"), async (request) => {
    const form = html`<form action="/trip" method="post"><label for="city">City</label>${picker}
      <input id="next" aria-label="Next"><button id="save">Save</button></form>`;
    if (request.method === "GET") return request.send(layout(form, site));
    saved.push([...(await request.form()).values()].filter(Boolean));
    return request.send("", 204);
  });
  const ui = await visit(driver, `${site.origin}/trip`);
  const click = async (css) => {
    await ui.find(css).click();
    await ui.settled();
  };
  return { ...ui, click, saved };
}

for (const [writing, write] of Object.entries({ attribute: withAttribute, tag: WRITINGS.element })) {
  for (const [source, given] of Object.entries({ local: {}, JSON: FETCHED, frame: REMOTE })) {
    test(`${writing}, ${source}: a click, Enter and Tab pick, and the form saves`, {
      tag: source === "frame" ? "@sweep" : [],
    }, async ({ driver, site }) => {
      const ui = await open(driver, site, write(citySelect([4], given), given));
      await ui.expect(`${FIELD}.value`).toBe("Oslo");
      await ui.click("[role=combobox]");
      await ui.click('[data-pick-value="3"]');
      await ui.expect(`${FIELD}.value`).toBe("New York");
      await ui.type("berg");
      await ui.type(Key.ENTER);
      await ui.expect(`${FIELD}.value`).toBe("Bergen");
      await ui.type("osl");
      await ui.type(Key.TAB);
      await ui.expect(`[${FIELD}.value, document.activeElement.id]`).toEqual(["Oslo", "next"]);
      await ui.click("#save");
      await expect.poll(() => ui.saved).toEqual([["4"]]);
    });
  }

  test(`${writing}: chips are added and removed, and the form saves them`, async ({ driver, site }) => {
    const ui = await open(driver, site, write(citySelect([4], { multiple: true })));
    await ui.click("label");
    for (const text of ["berg", "new", "zur"]) {
      await ui.type(text);
      await ui.type(Key.ENTER);
    }
    await ui.type(Key.BACK_SPACE);
    await ui.click('[aria-label="Remove Oslo"]');
    await ui.expect(CHIPS).toEqual(["Bergen", "New York"]);
    await ui.type(Key.TAB);
    await ui.click("#save");
    await expect.poll(() => ui.saved).toEqual([["1", "3"]]);
  });
}
