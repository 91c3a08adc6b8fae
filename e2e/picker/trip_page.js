import { html, liveSearch, raw } from "hotwire-live-search/helpers";
import { at, layout } from "../support/pages.js";
import { ELEMENT_SCRIPT, serveElement, tag } from "../support/tag.js";
import { test as base, expect } from "../support/test.js";

export const CITIES = { 1: "Bergen", 2: "Łódź", 3: "New York", 4: "Oslo", 5: "York", 7: "Zürich <CH>" };

const on = (holds, name) => holds && html` ${name}`;

/** The options as `options_from_collection_for_select` writes them. */
export function options(ids, picked = []) {
  const isPicked = (id) => picked.map(String).includes(String(id));
  return ids.map((id) => html`<option${on(isPicked(id), "selected")} value="${id}">${CITIES[id]}</option>`);
}

/** A select as Rails writes it. With `url` it holds only what is picked, and a multiple one has a hidden blank. */
export function citySelect(picked, { url, multiple, added = [], attributes } = {}) {
  const list = [
    !multiple && html`<option value="">Choose a city</option>`,
    options(url ? picked : Object.keys(CITIES), picked),
    added.map((text) => html`<option data-pick-new selected>${text}</option>`),
  ];
  return multiple
    ? html`<input type="hidden" name="city[]" value=""><select name="city[]" id="city" multiple ${attributes}>${list}</select>`
    : html`<select name="city" id="city" ${attributes}>${list}</select>`;
}

export const WRITINGS = {
  element: (markup, given) => tag({ pick: true, ...given }, markup),
  helper: (markup, given) => liveSearch({ pick: html`${markup}`, ...given }),
};

/** The same options as values of the controller, on the select itself. A bare select has no clear button. */
export function withAttribute(markup, { clearButton, ...given } = {}) {
  const values = Object.entries(given).map(([name, value]) => {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    return html` data-live-search-picker-${raw(name.replace(/[A-Z]/g, "-$&").toLowerCase())}-value="${text}"`;
  });
  const opening = html`<select data-controller="live-search-picker"${values}`;
  return raw(String(html`${markup}`).replace("<select", () => opening));
}

export const REMOTE = { url: "/cities", turboFrame: "cities", debounce: 20 };
export const FETCHED = { url: "/cities", debounce: 20 };
export const SOURCES = { local: {}, remote: REMOTE };
export const SERVERS = { frame: REMOTE, JSON: FETCHED };
export const JSON_TYPE = { "Content-Type": "application/json; charset=utf-8" };

function citiesFor({ query }) {
  return Object.keys(CITIES).filter((id) => CITIES[id].toLowerCase().includes(query.toLowerCase()));
}

/** A form with a `pick` picker in it. The server has `picked`, and refuses a form without a title. */
class TripPage {
  saved = [];

  constructor(ui, writing) {
    const { page, site } = ui;
    this.writing = writing;
    this.ui = ui;
    this.field = page.getByRole("combobox", { name: "City" }).first();
    this.select = page.locator("#city");
    this.chips = page.locator(".live-search__chip bdi");
    this.said = page.locator('[data-live-search-picker-target="status"]').first();
    this.list = ui.part("resultsContainer").first();
    this.save = page.getByRole("button", { name: "Save" });
    serveElement(site);

    site.always(at("/cities"), (request) => {
      const { answer } = this;
      const content = answer?.(request);
      if (content || !answer) this.respond(request, content);
    });
    site.always(at("/trip"), async (request) => {
      if (request.method === "GET") return request.send(this.render(this.picked));
      const sent = await request.form();
      const ids = [...sent.getAll("city"), ...sent.getAll("city[]")].filter(Boolean);
      this.saved.push(String(sent));
      if (sent.get("title")) return request.send("", 303, { Location: "/trip" });
      return request.send(this.render(ids, { isInvalid: true, added: sent.getAll("new") }), 422);
    });
  }

  /** Whether the picker is an attribute on a bare select. */
  get isBare() {
    return (this.setup?.writing ?? this.writing) === "attribute";
  }

  /** Writes a picker in this test's way. */
  write(markup, given) {
    return this.isBare
      ? withAttribute(markup, given)
      : WRITINGS[this.setup?.writing ?? this.writing](markup, given);
  }

  /** Answers with the cities that match or with `content`: in a frame if one is asked for, or else as JSON or HTML. */
  respond(request, content) {
    const frame = request.headers["turbo-frame"];
    const found = citiesFor(request);
    if (frame) request.send(html`<turbo-frame id="${frame}">${content ?? options(found)}</turbo-frame>`);
    else if (content) request.send(html`${content}`);
    else
      request.send(JSON.stringify(found.map((id) => ({ id: Number(id), name: CITIES[id] }))), 200, JSON_TYPE);
  }

  /** Keeps the next request for options unanswered, and resolves with it. */
  holdNext() {
    return new Promise((resolve) => {
      this.answer = (request) => {
        this.answer = undefined;
        resolve(request);
      };
    });
  }

  /** Types over the text, and does not wait for what follows from it. */
  async typeOnly(text) {
    await this.field.focus();
    await this.field.selectText();
    await this.ui.page.keyboard.insertText(text);
  }

  get queries() {
    return this.ui.site.requests.filter(at("/cities")).map(({ url }) => url.search);
  }

  /** `given` are the picker's options. The setup may hold `writing`, `multiple`, `attributes`, `select` or `form`. */
  async open(picked = [], given = {}, { head, ...setup } = {}) {
    // A page that is still following its save's redirect must not be answered with the next page's setup.
    if (this.saved.length > 0) await this.ui.settled();
    Object.assign(this, { picked, given, setup });
    await this.ui.open({}, { path: "/trip", head: html`${head}${!setup.late && ELEMENT_SCRIPT}`, ...setup });
    await this.ui.page.evaluate(() => {
      window.heard = [];
      for (const type of ["input", "change", "live-search-picker:picked"])
        document.addEventListener(type, ({ target }) =>
          heard.push(type.endsWith("picked") ? type : `${type} ${target.name}`.trim()),
        );
    });
  }

  render(picked, { isInvalid, added } = {}) {
    const { multiple, attributes, form } = this.setup;
    const select =
      this.setup.select?.(picked) ?? citySelect(picked, { ...this.given, multiple, added, attributes });
    const wrap = (markup) => (isInvalid ? html`<div class="field_with_errors">${markup}</div>` : markup);
    const picker = this.write(
      html`${wrap(html`<label for="city">City</label>`)}${wrap(select)}<small id="hint">Where to</small>`,
      this.given,
    );
    const content = html`<h1>Trip</h1>${isInvalid && raw('<p role="alert">Title is missing</p>')}
      <form action="/trip" method="post">
        <label>Title <input name="title" value="${isInvalid ? "" : "Away"}"></label>
        ${form?.(picker) ?? picker}
        <button>Save</button><button type="reset">Reset</button>
      </form>`;
    return layout(content, this.ui.site);
  }

  async type(text, field = this.field) {
    await field.focus();
    await field.selectText();
    await (text ? this.ui.page.keyboard.insertText(text) : this.ui.press("Backspace"));
    await this.ui.settled();
  }

  async pick(...texts) {
    for (const text of texts) {
      await this.type(text);
      await this.ui.press("Enter");
      await this.ui.settled();
    }
  }

  async clickArrow() {
    const bar = this.ui.page.locator(".live-search__bar").first();
    const { width, height } = await bar.boundingBox();
    await bar.click({ position: { x: width - 12, y: height / 2 } });
  }

  async paste(text, { settles = true } = {}) {
    await this.field.focus();
    await this.field.evaluate((field, text) => {
      const event = new Event("paste", { bubbles: true, cancelable: true });
      field.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
    }, text);
    if (settles) await this.ui.settled();
  }

  /** What the form would send now, less its title. */
  sent() {
    return this.select.evaluate(({ form }) =>
      [...new FormData(form)].filter(([name]) => name !== "title").map((pair) => pair.join("=")),
    );
  }

  /** The picker shows these cities, and the form would send them and no others. */
  async holds(...ids) {
    const labels = ids.map((id) => CITIES[id]);
    const { multiple } = this.setup;
    await expect(this.field).toHaveValue(multiple ? "" : (labels[0] ?? ""));
    await expect(this.chips).toHaveText(multiple ? labels : []);
    const pairs = multiple ? ["", ...ids].map((id) => `city[]=${id}`) : [`city=${ids[0] ?? ""}`];
    await expect.poll(() => this.sent()).toEqual(pairs);
  }

  heard() {
    return this.ui.page.evaluate(() => heard.splice(0));
  }
}

export const test = base.extend({
  /** How a picker is written unless its setup says so: "element", "helper" or "attribute". */
  writing: ["element", { option: true }],
  trip: ({ ui, writing }, use) => use(new TripPage(ui, writing)),
});
