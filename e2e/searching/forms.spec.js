import { html, raw } from "hotwire-live-search/helpers";
import { expect, test } from "../support/test.js";

const WIRING = raw(
  'data-controller="live-search" data-live-search-debounce-value="20" data-turbo-frame="results"',
);
const FIELD = html`<input type="search" name="q" aria-label="Search" data-live-search-target="input">`;

test("Back and paging leave a disabled control alone", { tag: "@main" }, async ({ ui, page }) => {
  const filters = html`<input name="team" value="Sales" disabled><fieldset disabled><input type="checkbox" name="mine" checked></fieldset>`;
  await ui.open({ filters });
  await ui.search("oslo");
  await ui.link("Next").click();
  await expect(ui.link("oslo 4")).toBeVisible();
  await ui.travel(-1);
  await expect(page.locator("[name=team]")).toHaveValue("Sales");
  await expect(page.locator("[name=mine]")).toBeChecked();
});

test("form-associated custom elements are searched and restored", { tag: "@firefox" }, async ({
  ui,
  page,
}) => {
  const script = `
    const define = (name, property, initial, sent) => customElements.define(name, class extends HTMLElement {
      static formAssociated = true;
      #internals = this.attachInternals();
      #state = initial;
      get [property]() { return this.#state }
      set [property](state) { this.#state = state; this.#internals.setFormValue(sent(state)) }
    });
    define("x-rating", "value", "", (value) => value || null);
    define("x-switch", "checked", false, (checked) => (checked ? "on" : null));
    kit.register(Stimulus)`;
  await ui.open(
    { filters: html`<x-rating name="stars"></x-rating><x-switch name="open"></x-switch>` },
    { script },
  );
  const states = () =>
    page.evaluate(() => [
      document.querySelector("x-rating").value,
      document.querySelector("x-switch").checked,
    ]);
  for (const [name, state] of [
    ["x-rating", { value: "4" }],
    ["x-switch", { checked: true }],
  ]) {
    await page
      .locator(name)
      .evaluate(
        (control, state) =>
          Object.assign(control, state).dispatchEvent(new Event("change", { bubbles: true })),
        state,
      );
    await ui.settled();
  }
  await expect(ui.answer).toHaveAttribute("data-params", "q=&stars=4&open=on");
  await ui.travel(-2);
  expect(await states()).toEqual(["", false]);
  await ui.travel(2);
  expect(await states()).toEqual(["4", true]);
});

for (const action of ["#", "#list", "", "?", "/search?page=3"]) {
  test(`with action="${action}" on a further page, a new search starts on the first`, async ({ ui }) => {
    await ui.open(
      {},
      {
        path: "/search?page=3",
        markup: (_, frame) => html`<form action="${action}" ${WIRING}>${FIELD}</form>${frame}`,
      },
    );
    await ui.search("oslo");
    expect(await ui.address()).toBe("/search?q=oslo");
  });
}

for (const id of ["", "city"]) {
  test(`a text filter in the frame, ${id ? "with" : "without"} an id, keeps its caret`, async ({
    ui,
    page,
  }) => {
    const rows = ({ params }) =>
      html`<input name="city" form="filters" aria-label="City" value="${params.get("city")}"${id && html` id="${id}"`}>`;
    await ui.open(
      {},
      {
        rows,
        markup: (_, frame) => html`<form id="filters" action="/search" ${WIRING}>${FIELD}</form>${frame}`,
      },
    );
    await page.getByLabel("City").focus();
    for (const key of ["a", "c", "ArrowLeft", "b"]) {
      await ui.press(key);
      await ui.settled();
    }
    await expect(page.getByLabel("City")).toHaveValue("abc");
    await expect(ui.answer).toHaveAttribute("data-params", "q=&city=abc");
  });
}

// Turbo reads these from any form that it sends, and fails with or without the kit. So does Stimulus with the second
// list, on a form that has a controller.
const FATAL =
  "closest dispatchEvent enctype getAttribute getRootNode hasAttribute removeAttribute setAttribute";
const FATAL_WITH_CONTROLLER = `${FATAL} contains isConnected matches querySelectorAll`;

for (const [place, fatal] of Object.entries({
  "the helper's form": FATAL,
  "a form that has the controller": FATAL_WITH_CONTROLLER,
  "the forms of morphed rows": FATAL_WITH_CONTROLLER,
})) {
  test(`every other property of a form can be the name of a control in ${place}`, async ({ ui, page }) => {
    const names = await page.evaluate(() => {
      const names = [];
      for (const name in HTMLFormElement.prototype) names.push(name);
      return names;
    });
    const controls = html`${names.filter((name) => !fatal.split(" ").includes(name)).map((name) => html`<input type="hidden" name="${name}" value="x">`)}`;
    // The morph itself walks through a row's form, by the properties of a tree.
    const inRow = raw(
      String(controls).replace(
        /<[^>]*name="(\w*(Sibling|Child|Node|Nodes|Element)|attributes|children|nodeType|tagName|insertBefore|moveBefore)"[^>]*>/g,
        "",
      ),
    );
    const row = (name) =>
      html`<li>${name}<form>${place.endsWith("rows") && inRow}<input name="note"></form></li>`;
    const rows = ({ params }) =>
      html`<ul>${["Bern", "Cairo"].map(row)}</ul><a id="next" href="/search?${params}&page=2" data-turbo-frame="results">Next</a>`;
    const own = (_, frame) =>
      html`<form action="/search" ${WIRING} data-live-search-morph-value="true">${FIELD}${controls}</form>${frame}`;
    await ui.open(
      { morph: true, filters: place.includes("helper") ? controls : undefined },
      { rows, markup: place.endsWith("controller") ? own : undefined },
    );

    // In the page, as Playwright's own scripts cannot get past such a form either.
    const seen = await page.evaluate(async () => {
      const [field, ...notes] = document.querySelectorAll("[type=search], [name=note]");
      const seen = [];
      notes[0].value = "Draft";
      for (const step of [
        () => Object.assign(field, { value: "oslo" }).dispatchEvent(new Event("input", { bubbles: true })),
        () => seen.push(...[...document.querySelectorAll("[name=note]")].map(({ value }) => value)),
        () => document.querySelector("#next").click(),
        () => seen.push(new URL(location).searchParams.get("page")) && history.back(),
      ]) {
        step();
        await probe.settled();
      }
      while (field.value) await probe.settled();
      await probe.settled();
      return [...seen, document.querySelector("[data-answer]").dataset.answer];
    });
    expect(seen).toEqual(["Draft", "", "2", ""]);
  });
}
