import { Controller } from "@hotwired/stimulus";
import { freeKey, isListArrow, setAttribute } from "./core/dom.js";
import { onEscape } from "./core/escape.js";
import { toQuery } from "./core/text.js";
import { afterPaint } from "./core/timing.js";
import { HIGHLIGHT_VALUES, ListHighlight, mark } from "./list/highlight.js";
import { isDisabled, isRendered, linkOf } from "./list/items.js";
import { buildListbox, connectLists } from "./list/listbox.js";
import { COMMANDS, FIRST, startingItem } from "./list/start.js";
import { afterMorph } from "./turbo/morphing.js";
import { hasOwner, ON_PAGE, ownTargets, SEARCH } from "./widget/boundaries.js";
import { WidgetConnection } from "./widget/widget_connection.js";

const CARET_KEYS = ["ArrowLeft", "ArrowRight", "Home", "End"];
const PAGE_KEYS = ["PageUp", "PageDown"];
const POPUP = ':popover-open[popover=manual],dialog[data-live-search-target~="dialog"]';
const LONG_LIST = 500;

/** Moves a highlight through a list while the focus stays in the field: the ARIA combobox pattern. */
export class CssHighlightNavController extends Controller<HTMLElement> {
  static override targets = ["input", "list"];
  static override values = HIGHLIGHT_VALUES;

  declare readonly inputTargets: HTMLInputElement[];
  declare readonly listTargets: HTMLElement[];
  declare selectorValue: string;
  declare wrapValue: boolean;

  #connection!: WidgetConnection;
  #highlight!: ListHighlight;
  /** What each list held when it was last filled, and the field's text at that time. */
  readonly #fills = new WeakMap<HTMLElement, { items: HTMLElement[]; query: string }>();
  /** The field's text at the last edit or fill. */
  #query = "";
  #isInPalette = false;
  /** The query that `live-search-filter` last applied. */
  #filteredBy = "";
  /** The field's text when the user last moved the caret. Results for this text start with nothing highlighted. */
  #textInHand?: string;
  /** What was highlighted when the latest key went down. */
  #beforeKey?: HTMLElement;

  override connect(): void {
    const { element } = this;
    const connection = new WidgetConnection(element);
    const observer = new MutationObserver((changes) => this.#changed(changes));
    this.#connection = connection;
    this.#highlight = new ListHighlight(connection, () => this.#input);
    if (hasOwner(element)) return;

    observer.observe(element, {
      subtree: true,
      childList: true,
      attributeFilter: [
        "hidden",
        "open",
        "class",
        "disabled",
        "role",
        FIRST,
        "data-css-highlight-nav-selector-value",
      ],
    });
    connection.onEnd(() => observer.disconnect());
    connection.on(element, "keydown", (event) => this.#pressed(event));
    onEscape(
      connection,
      "highlight",
      (event) => this.#escaped(event),
      () => this.#input,
    );
    // Listen on the window, so that this runs before any controller that opens the list on the same key.
    connection.on(window, "keydown", () => this.#noteHighlight(), true);
    connection.on(element, "beforetoggle", () => this.#releaseText(), true);
    connection.on(element, "input", () => this.#edited(), true);
    // Clear the highlight when the focus moves on. Otherwise the focus would come back to the highlighted item, which a
    // button such as "Clear all" may have just removed.
    connection.on(
      element,
      "focusout",
      ({ relatedTarget }) => relatedTarget && this.#highlight.moveTo(undefined),
    );
    connection.on(element, "click", (event) => this.#clicked(event), true);
    connection.on(
      element,
      "mousedown",
      (event) => this.#highlight.itemAt(event.target) && event.preventDefault(),
    );
    afterMorph(connection, () => this.#scan());
    connection.on(document, "pointermove", (event) => this.#highlight.pointed(event));
    connection.onWidget("live-search:cleared", () => this.#edited());
    connection.onWidget("live-search:error", () => this.#failed());
    connection.onWidget("live-search:modal-opened", () => {
      this.#isInPalette = true;
      this.#releaseText();
    });

    connection.onWidget("live-search-filter:filtered", ({ detail }) => this.#filtered(detail.query));

    // A snapshot may hold the highlight of an earlier visit.
    for (const item of element.querySelectorAll("[data-highlighted]")) mark(item, false);
    this.#scan();
  }

  override disconnect(): void {
    if (this.#highlight.item) this.#highlight.moveTo(undefined);
    this.#connection.abort();
  }

  get #input(): HTMLInputElement | undefined {
    return ownTargets(this.element, this.inputTargets)[0];
  }

  get #lists(): HTMLElement[] {
    return ownTargets(this.element, this.listTargets);
  }

  get #text(): string {
    return this.#input?.value.trim() ?? "";
  }

  get #start(): HTMLElement | undefined {
    if (this.#text === this.#textInHand) return undefined;
    return startingItem(this.#highlight.items, {
      hasText: !!this.#text,
      isInPalette: this.#isInPalette,
      leadsOn: !!this.element
        .closest(`${SEARCH}:not([${ON_PAGE}])`)
        ?.getAttribute("data-live-search-submit-url-value"),
    });
  }

  #touchesList(node: Node): boolean {
    return this.#lists.some((list) => list.contains(node) || node.contains(list));
  }

  #changed(changes: MutationRecord[]): void {
    if (!changes.some(({ target }) => this.#touchesList(target))) return;
    const isLong = changes.length + this.#highlight.items.length > LONG_LIST;
    const isFiltering = changes.every(({ attributeName }) => attributeName === "hidden");
    // When a long list is filtered and there is no highlight to place, paint the keystroke before scanning. An arrow
    // key that comes sooner does its own scan.
    if (!isLong || !isFiltering || this.#highlight.item || this.#isInPalette) this.#scan();
    else afterPaint(() => this.#connection.signal.aborted || this.#scan());
  }

  #scan(): void {
    const input = this.#input;
    const highlight = this.#highlight;
    if (!input) return;

    const lists = this.#lists.map((list) => ({
      list,
      items: buildListbox(
        list,
        this.selectorValue + (list.matches(COMMANDS) ? ",button,[type=submit]" : ""),
        input,
      ),
    }));
    const items = connectLists(input, lists);
    // A new list below the highlighted one, such as the server's results below the commands, does not move the
    // highlight.
    const highlightedList = lists.findIndex(({ items }) => items.includes(highlight.item as HTMLElement));
    const renewedList = lists.map(({ list, items }) => this.#noteFill(list, items)).indexOf(true);
    const startsOver = renewedList >= 0 && (highlightedList < 0 || renewedList <= highlightedList);
    const successor = startsOver ? undefined : highlight.successorIn(items);
    highlight.items = items;
    highlight.moveTo(successor ?? this.#start);

    setAttribute(input, "role", "combobox");
    setAttribute(input, "aria-autocomplete", "list");
  }

  /** Returns whether the list has been filled for a new query. */
  #noteFill(list: HTMLElement, items: HTMLElement[]): boolean {
    const last = this.#fills.get(list);
    if (items.every((item, index) => item === last?.items[index])) return false;
    this.#query = this.#text;
    this.#fills.set(list, { items, query: this.#query });
    // A filtered list is updated with each keystroke, so a later change to it does not mean a new query.
    const isFiltered =
      this.#filteredBy === toQuery(this.#query) && !!this.#filteredBy && list.localName !== "turbo-frame";
    return this.#query !== last?.query && !isFiltered;
  }

  #filtered(query: string): void {
    if (query === this.#filteredBy) return;
    this.#filteredBy = query;
    this.#highlight.moveTo(undefined);
    // The best command can change while the same items stay visible, so scan again. Skip that for plain items, which
    // are not ranked and may be very many.
    if (!this.element.querySelector("[data-live-search-filter-target~=item]"))
      queueMicrotask(() => this.#connection.signal.aborted || this.#scan());
  }

  // The results of an older query lose the highlight. After any other failure, such as of "Load more", the user keeps
  // their place, although the error may have pushed it out of view.
  #failed(): void {
    const { item } = this.#highlight;
    const list = item && this.#lists.find((other) => other.contains(item));
    if (!list || item.closest(COMMANDS)) return;
    if (this.#fills.get(list)?.query === this.#text) item.scrollIntoView({ block: "nearest" });
    else this.#highlight.moveTo(undefined);
  }

  #releaseText(): void {
    this.#textInHand = undefined;
  }

  #edited(): void {
    this.#releaseText();
    if (this.#text !== this.#query) this.#highlight.moveTo(this.#start);
    this.#query = this.#text;
  }

  #noteHighlight(): void {
    this.#beforeKey = this.#highlight.item;
  }

  #escaped({ target }: KeyboardEvent): boolean {
    if (target !== this.#input || !this.#highlight.item) return false;
    this.#highlight.moveTo(undefined);
    return true;
  }

  #pressed(event: KeyboardEvent): void {
    const highlight = this.#highlight;
    const key = freeKey(event);
    if (event.target !== this.#input) return;
    if (CARET_KEYS.includes(key)) this.#returnToField();
    if (event.altKey || event.shiftKey) return;

    if (key === "Enter" && highlight.item && isRendered(highlight.item)) this.#open(highlight.item, event);
    if (event.ctrlKey || event.metaKey) return;
    if (isListArrow(key)) this.#step(key === "ArrowDown" ? 1 : -1, event);
    else if (PAGE_KEYS.includes(key)) this.#page(key === "PageDown" ? 1 : -1, event);
  }

  #step(by: 1 | -1, event: KeyboardEvent): void {
    const highlight = this.#highlight;
    // The same key may have just opened the list.
    if (!highlight.item) this.#scan();
    if (!highlight.items.length) return;
    event.preventDefault();
    // If opening the list has already highlighted an item, do not move the highlight a second time.
    if (highlight.item && highlight.item !== this.#beforeKey) return;
    highlight.step(by, this.wrapValue);
  }

  // Where the list is part of the page, these keys go on scrolling the page.
  #page(by: 1 | -1, event: KeyboardEvent): void {
    const isOpen = this.listTargets.some((list) => list.closest(POPUP)?.checkVisibility());
    if (!isOpen) return;
    event.preventDefault();
    if (!this.#highlight.item) this.#scan();
    this.#highlight.page(by);
  }

  // Clear the highlight, because a screen reader follows it and does not announce the caret while there is one.
  #returnToField(): void {
    this.#textInHand = this.#text;
    this.#highlight.moveTo(undefined);
  }

  #open(item: HTMLElement, event: KeyboardEvent): void {
    const link = linkOf(item);
    event.preventDefault();
    if (event.repeat || !this.#highlight.select(item, event)) return;
    if (link && (event.metaKey || event.ctrlKey)) window.open(link.href, "_blank", "noopener");
    else (link ?? item).click();
  }

  #clicked(event: MouseEvent): void {
    const item = this.#highlight.itemAt(event.target);
    // Ignore the click that Enter has just made, which has a `detail` of 0. Enter never clicks a disabled item.
    if (!item || (!event.detail && !isDisabled(item))) return;
    const link = linkOf(item);
    if (!this.#highlight.select(item, event)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (!(event.target as Element).closest("a,button")) link?.click();
  }
}
