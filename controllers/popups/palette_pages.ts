import { announce, buildLiveRegion, wordsIn } from "../core/announcer.js";
import type { Connection } from "../core/connection.js";
import { freeKey, isWithin, show } from "../core/dom.js";
import { intact } from "../core/forms.js";
import { labelText } from "../core/labels.js";
import { afterPaint } from "../core/timing.js";
import { isDisabled } from "../list/items.js";
import type { SearchSession } from "../request/search_session.js";
import type { Widget } from "../search/model/widget.js";
import { afterMorph } from "../turbo/morphing.js";
import { ON_PAGE } from "../widget/boundaries.js";

const NAME = "live-search__page";

interface Page {
  name: string;
  url: string;
}

/** The pages of a palette. A link with `data-live-search-page` does not leave, and the palette searches its URL instead. */
export class PalettePages {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  /** The pages that the user has gone into, with the current one last. */
  #pages: Page[] = [];
  #region?: HTMLElement;

  constructor(widget: Widget, connection: Connection, session: SearchSession) {
    const { root } = widget;
    this.#widget = widget;
    this.#session = session;
    // Listen on the window, because the palette closes for any click on a link that has not been prevented.
    connection.on(window, "click", (event) => isWithin(root, event.target) && this.#clicked(event), true);
    connection.on(root, "keydown", (event) => {
      // Holding Backspace to erase the text must not go on to leave pages.
      const isInEmptyField = event.target === widget.input && !widget.input.value;
      if (freeKey(event) === "Backspace" && isInEmptyField && !event.repeat) this.back();
    });
    afterMorph(connection, () => this.#render());
    connection.onEnd(() => {
      widget.pageUrl = undefined;
    });
    // A snapshot may still show a page.
    this.#render();
  }

  /** Goes back one page. Returns false on the first page. */
  back(): boolean {
    const isOnPage = this.#pages.length > 0;
    if (isOnPage) this.#goTo(this.#pages.slice(0, -1));
    return isOnPage;
  }

  reset(): void {
    if (this.#pages.length) this.#show([]);
  }

  #clicked(event: MouseEvent): void {
    const widget = this.#widget;
    const target = event.target as Element;
    const link = target.closest<HTMLAnchorElement>("a[href][data-live-search-page]");
    if (target.closest(`.${NAME}`)) this.back();
    if (!link || isDisabled(link) || event.metaKey || event.ctrlKey || event.shiftKey) return;
    if (!widget.frame) {
      widget.warn("a palette needs a url and a turboFrame to show the page of a data-live-search-page link");
      return;
    }
    event.preventDefault();
    const name = link.dataset.liveSearchPage || wordsIn(link);
    this.#goTo([...this.#pages, { name, url: link.href }]);
  }

  #goTo(pages: Page[]): void {
    const widget = this.#widget;
    widget.input.focus();
    this.#show(pages);
    this.#session.search("refresh");
    // The page has a live region of its own, or the count of its results would replace its name. A screen reader
    // announces a region only if that was there before its text.
    if (!this.#region?.isConnected) {
      this.#region = Object.assign(buildLiveRegion(), { role: null, ariaLive: "polite" });
      widget.part("dialog")?.append(this.#region);
    }
    const name = pages.at(-1)?.name ?? widget.part("dialog")?.ariaLabel ?? widget.label("search");
    afterPaint(() => announce(this.#region as HTMLElement, name));
  }

  #show(pages: Page[]): void {
    const widget = this.#widget;
    this.#pages = pages;
    widget.pageUrl = pages.at(-1)?.url;
    widget.input.value = "";
    this.#session.stop();
    this.#session.forgetShown();
    widget.surface.idleContent.show();
    this.#render();
    widget.emit("live-search:restored");
  }

  #render(): void {
    const widget = this.#widget;
    const root = intact(widget.root);
    const name = this.#pages.at(-1)?.name;
    if (name === undefined && !root.hasAttribute(ON_PAGE)) return;
    root.toggleAttribute(ON_PAGE, name !== undefined);
    // The commands belong to the first page.
    show(widget.part("commands"), name === undefined);
    root.querySelector(`.${NAME}`)?.remove();
    if (name === undefined) return;
    const ariaLabel = labelText(widget.root, "pageBack", widget.values.labelsValue, 0, { label: name });
    widget.input.before(
      Object.assign(document.createElement("button"), {
        type: "button",
        className: NAME,
        textContent: name,
        ariaLabel,
      }),
    );
  }
}
