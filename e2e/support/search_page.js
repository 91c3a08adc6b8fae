import { expect } from "@playwright/test";

/** What a user does to a fixture page, and what they see there. */
export class SearchPage {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.root = page.locator("[data-controller]").first();
    this.field = page.locator('input[type="search"]').first();
    this.frame = page.locator("#results");
    this.answer = page.locator("[data-answer]");
    this.highlighted = page.locator("[data-highlighted]");
    this.options = page.getByRole("option").and(page.locator(":not(option)"));
  }

  async open(options = {}, { path = options.modal || options.dropdown ? "/" : "/search", ...setup } = {}) {
    this.site.setup = { options, ...setup };
    await this.page.goto(this.site.origin + path);
    await this.settled();
  }

  part(name) {
    return this.page.locator(`[data-live-search-target~="${name}"]`);
  }

  link(name) {
    return this.page.locator("a", { hasText: name });
  }

  /** Replaces the text in one typed edit. */
  async type(text) {
    await this.field.selectText();
    await this.field.focus();
    await (text ? this.page.keyboard.insertText(text) : this.press("Backspace"));
  }

  /** Types, and pauses until all that follows from it is over. */
  async search(...texts) {
    for (const text of texts) {
      await this.type(text);
      await this.settled();
    }
  }

  async submit(text) {
    await this.type(text);
    await this.press("Enter");
    await this.settled();
  }

  /** Changes the text as the browser does for a paste, a drop or autofill. */
  insert(text, inputType) {
    return this.field.evaluate(
      (field, [text, inputType]) => {
        field.value = text;
        field.dispatchEvent(
          inputType
            ? new InputEvent("input", { inputType, bubbles: true })
            : new Event("input", { bubbles: true }),
        );
      },
      [text, inputType],
    );
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Back (-1) or Forward (1) within one document. */
  async travel(steps) {
    await this.page.evaluate((steps) => {
      history.go(steps);
      return new Promise((resolve) =>
        addEventListener("popstate", () => resolve(), { once: true, capture: true }),
      );
    }, steps);
    await this.settled();
  }

  /** A refresh as a Turbo Stream asks for it. Resolves when the page has been rendered. */
  refreshPage() {
    return this.page.evaluate(() => {
      Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>');
      return new Promise((resolve) => addEventListener("turbo:load", () => resolve(), { once: true }));
    });
  }

  setValue(name, value, controller = "live-search") {
    const attribute = `data-${controller}-${name}-value`;
    return this.root.evaluate((root, pair) => root.setAttribute(...pair), [attribute, String(value)]);
  }

  act(action, controller = "live-search") {
    return this.root.evaluate(
      (root, [controller, action]) =>
        Stimulus.getControllerForElementAndIdentifier(root, controller)[action](),
      [controller, action],
    );
  }

  settled() {
    return this.page.evaluate(() => probe.settled());
  }

  /** The details of the events of one type, in order. */
  events(type) {
    const name = type.includes(":") ? type : `live-search:${type}`;
    return this.page.evaluate(
      (name) => probe.events.filter(({ type }) => type === name).map(({ detail }) => detail),
      name,
    );
  }

  everShown() {
    return this.page.evaluate(() => probe.shown);
  }

  entryCount() {
    return this.page.evaluate(() => history.length);
  }

  address() {
    return this.page.evaluate(() => location.pathname + location.search);
  }

  caret() {
    return this.field.evaluate((field) => field.selectionStart);
  }

  stored(key = "rui_recent_searches") {
    return this.page.evaluate((key) => JSON.parse(localStorage.getItem(key)), key);
  }

  store(searches, key = "rui_recent_searches") {
    return this.page.evaluate((pair) => localStorage.setItem(...pair), [key, JSON.stringify(searches)]);
  }

  shows(query) {
    return expect(this.answer).toHaveAttribute("data-answer", query);
  }

  /** The invariant: field, results and URL describe this search. */
  async agreesOn(query) {
    await this.shows(query);
    await this.settled();
    await this.shows(query);
    await expect(this.field).toHaveValue(query);
    expect(new URL(await this.address(), this.site.origin).searchParams.get("q") ?? "").toBe(query);
  }
}
