import { html } from "hotwire-live-search/helpers";
import { ELEMENT_SCRIPT, serveElement, tag } from "./tag.js";
import { test as base } from "./test.js";

/** The fixture pages' usual widget, as a tag. */
export function element({ query }, options, fallback) {
  return tag({ url: "/search", turboFrame: "results", value: query, debounce: 20, ...options }, fallback);
}

/** What a test does to a page whose widget is a `<live-search>`. */
class ElementPage {
  constructor(ui) {
    this.ui = ui;
    this.element = ui.page.locator("live-search").first();
    serveElement(ui.site);
  }

  /** Takes the usual setup, and also `fallback`, and `late` to leave the script to `load()`. */
  open(options = {}, { fallback, late, head, ...setup } = {}) {
    const { ui } = this;
    const markup = (request, frame) => {
      const { options, fallback } = ui.site.setup;
      return html`${element(request, options, fallback)}${!options.modal && !options.dropdown && frame}`;
    };
    return ui.open(options, { markup, fallback, head: html`${head}${!late && ELEMENT_SCRIPT}`, ...setup });
  }

  /** Opens a page with this markup before the results frame. */
  openWith(markup, setup) {
    return this.open({}, { markup: (_, frame) => html`${markup}${frame}`, ...setup });
  }

  async load() {
    await this.ui.page.evaluate(() => import("/element.js").then(() => {}));
    await this.ui.settled();
  }

  /** Sets attributes, and removes those given as `null`. */
  async set(attributes) {
    await this.element.evaluate((element, attributes) => {
      for (const [name, value] of Object.entries(attributes)) {
        if (value === null) element.removeAttribute(name);
        else element.setAttribute(name, value);
      }
    }, attributes);
    await this.ui.settled();
  }
}

export const test = base.extend({ host: ({ ui }, use) => use(new ElementPage(ui)) });
