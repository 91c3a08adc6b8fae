import { Controller } from "@hotwired/stimulus";
import { Cursor, isDisabled, isRendered, linkOf, mark } from "./css_highlight_nav/cursor.js";
import { buildListbox } from "./css_highlight_nav/listbox.js";
import { COMMANDS, FIRST, startingItem } from "./css_highlight_nav/start.js";
import { afterPaint } from "./shared/after_paint.js";
import { Connection } from "./shared/connection.js";
import { ensureId, freeKey, isListArrow, isWithin, setAttribute } from "./shared/dom.js";
import { keepEscape } from "./shared/escape.js";
import { toQuery } from "./shared/text.js";
import { SEARCH } from "./shared/widget_of.js";

const CARET_KEYS = ["ArrowLeft", "ArrowRight", "Home", "End"];
const LONG_LIST = 500;

/** Moves a highlight through a list while the focus stays in the field: the ARIA combobox pattern. */
export class CssHighlightNavController extends Controller<HTMLElement> {
  static override targets = ["input", "list"];
  static override values = { selector: '[role="option"], a[href]', wrap: true };

  declare readonly inputTargets: HTMLInputElement[];
  declare readonly listTargets: HTMLElement[];
  declare selectorValue: string;
  declare wrapValue: boolean;

  #connection!: Connection;
  #cursor!: Cursor;
  /** What each list held when it was last filled, and the field's text at that time. */
  readonly #fills = new WeakMap<HTMLElement, { items: HTMLElement[]; query: string }>();
  /** The field's text at the last edit or fill. */
  #query = "";
  /** In a palette, Escape closes the dialog and leaves the highlight alone. */
  #isInPalette = false;
  /** The query that `live-search-filter` last applied. */
  #filteredBy = "";
  /** The text in which the caret was last moved. Its results do not take the highlight back from the field. */
  #textInHand?: string;
  #pointer = "";
  /** What was highlighted when the latest key went down. */
  #beforeKey?: HTMLElement;

  override connect(): void {
    const { element } = this;
    const connection = new Connection(element);
    const observer = new MutationObserver((changes) => this.#changed(changes));
    this.#connection = connection;
    this.#cursor = new Cursor(connection, () => this.inputTargets[0]);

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
    connection.on(element, "keydown", (event) => this.#escaped(event), true);
    // On the window, which comes before a controller that opens the list on this key.
    connection.on(window, "keydown", () => this.#noteHighlight(), true);
    connection.on(element, "beforetoggle", () => this.#releaseText(), true);
    connection.on(element, "input", () => this.#edited(), true);
    // Or the focus would come back to the item, which a button such as "Clear all" has just removed.
    connection.on(
      element,
      "focusout",
      ({ relatedTarget }) => relatedTarget && this.#cursor.moveTo(undefined),
    );
    connection.on(element, "click", (event) => this.#clicked(event), true);
    connection.on(element, "mousedown", (event) => this.#itemAt(event) && event.preventDefault());
    connection.on(element, "turbo:morph-element", ({ target }) => target === element && this.#scan());
    connection.on(document, "pointermove", (event) => this.#pointed(event));
    connection.onWidget("live-search:error", () => {
      if (!this.#cursor.item?.closest(COMMANDS)) this.#cursor.moveTo(undefined);
    });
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
    this.#cursor.moveTo(undefined);
    this.#connection.abort();
  }

  get #text(): string {
    return this.inputTargets[0]?.value.trim() ?? "";
  }

  get #start(): HTMLElement | undefined {
    if (this.#text === this.#textInHand) return undefined;
    return startingItem(this.#cursor.items, {
      hasText: !!this.#text,
      isInPalette: this.#isInPalette,
      leadsOn: !!this.element.closest(SEARCH)?.getAttribute("data-live-search-submit-url-value"),
    });
  }

  #touchesList(node: Node): boolean {
    return this.listTargets.some((list) => list.contains(node) || node.contains(list));
  }

  #changed(changes: MutationRecord[]): void {
    if (!changes.some(({ target }) => this.#touchesList(target))) return;
    const isLong = changes.length + this.#cursor.items.length > LONG_LIST;
    const isFiltering = changes.every(({ attributeName }) => attributeName === "hidden");
    // With no highlight to place, a long list's keystroke is painted first. An arrow key scans for itself.
    if (!isLong || !isFiltering || this.#cursor.item || this.#isInPalette) this.#scan();
    else afterPaint(() => this.#connection.signal.aborted || this.#scan());
  }

  #scan(): void {
    const [input] = this.inputTargets;
    const cursor = this.#cursor;
    if (!input) return;

    const lists = this.listTargets.map((list) => ({
      list,
      items: buildListbox(
        list,
        this.selectorValue + (list.matches(COMMANDS) ? ",button,[type=submit]" : ""),
        input,
      ),
    }));
    const shown = lists.filter(({ items }) => items.length);
    const items = shown.flatMap(({ items }) => items);
    // A list below the highlight, such as the server's below the commands, has no say in where it is.
    const highlightedList = lists.findIndex(({ items }) => items.includes(cursor.item as HTMLElement));
    const renewedList = lists.map(({ list, items }) => this.#noteFill(list, items)).indexOf(true);
    const startsOver = renewedList >= 0 && (highlightedList < 0 || renewedList <= highlightedList);
    const successor = startsOver ? undefined : cursor.successorIn(items);
    cursor.items = items;
    cursor.moveTo(successor ?? this.#start);

    setAttribute(input, "role", "combobox");
    setAttribute(input, "aria-autocomplete", "list");
    setAttribute(input, "aria-expanded", String(items.length > 0));
    setAttribute(
      input,
      "aria-controls",
      (shown.length ? shown : lists).map(({ list }) => ensureId(list)).join(" "),
    );
  }

  /** Returns whether the list has been filled for a new query. */
  #noteFill(list: HTMLElement, items: HTMLElement[]): boolean {
    const last = this.#fills.get(list);
    if (items.every((item, index) => item === last?.items[index])) return false;
    this.#query = this.#text;
    this.#fills.set(list, { items, query: this.#query });
    // A filter's lists are never behind the text, so what changes in them later is no new query.
    const isFiltered =
      this.#filteredBy === toQuery(this.#query) && !!this.#filteredBy && list.localName !== "turbo-frame";
    return this.#query !== last?.query && !isFiltered;
  }

  #filtered(query: string): void {
    if (query === this.#filteredBy) return;
    this.#filteredBy = query;
    this.#cursor.moveTo(undefined);
    // The best match may be another while the same items show. Plain items have no best, and may be very many.
    if (!this.element.querySelector("[data-live-search-filter-target~=item]"))
      queueMicrotask(() => this.#connection.signal.aborted || this.#scan());
  }

  #releaseText(): void {
    this.#textInHand = undefined;
  }

  #edited(): void {
    this.#releaseText();
    if (this.#text !== this.#query) this.#cursor.moveTo(this.#start);
    this.#query = this.#text;
  }

  #noteHighlight(): void {
    this.#beforeKey = this.#cursor.item;
  }

  #escaped(event: KeyboardEvent): void {
    if (freeKey(event) !== "Escape" || event.target !== this.inputTargets[0]) return;
    if (this.#isInPalette || !this.#cursor.item) return;
    this.#cursor.moveTo(undefined);
    keepEscape(this.element, event);
  }

  #pressed(event: KeyboardEvent): void {
    const cursor = this.#cursor;
    const key = freeKey(event);
    if (event.target !== this.inputTargets[0]) return;
    if (CARET_KEYS.includes(key)) this.#returnToField();
    if (event.altKey || event.shiftKey) return;

    if (key === "Enter" && cursor.item && isRendered(cursor.item)) this.#open(cursor.item, event);
    else if (isListArrow(key) && !event.ctrlKey && !event.metaKey) {
      // The same key may have just opened the list.
      if (!cursor.item) this.#scan();
      if (!cursor.items.length) return;
      event.preventDefault();
      // If that has brought the highlight, the key has done its work.
      if (cursor.item && cursor.item !== this.#beforeKey) return;
      cursor.step(key === "ArrowDown" ? 1 : -1, this.wrapValue);
    }
  }

  // A screen reader follows the highlight, and says nothing of the caret while there is one.
  #returnToField(): void {
    this.#textInHand = this.#text;
    this.#cursor.moveTo(undefined);
  }

  #open(item: HTMLElement, event: KeyboardEvent): void {
    const link = linkOf(item);
    event.preventDefault();
    if (event.repeat || !this.#select(item, event)) return;
    if (link && (event.metaKey || event.ctrlKey)) window.open(link.href, "_blank", "noopener");
    else (link ?? item).click();
  }

  #clicked(event: MouseEvent): void {
    const item = this.#itemAt(event);
    // A click without a count is the one that Enter has just made, which it never does on a disabled item.
    if (!item || (!event.detail && !isDisabled(item))) return;
    const link = linkOf(item);
    if (!this.#select(item, event)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (!(event.target as Element).closest("a,button")) link?.click();
  }

  #select(element: HTMLElement, originalEvent: KeyboardEvent | MouseEvent): boolean {
    if (isDisabled(element)) return false;
    const index = this.#cursor.items.indexOf(element);
    return this.#connection.emit("css-highlight-nav:selected", { element, index, originalEvent }, true);
  }

  // A list that scrolls under a resting pointer can send moves too, but they have gone nowhere.
  #pointed(event: PointerEvent): void {
    const position = `${event.clientX} ${event.clientY}`;
    const item = position !== this.#pointer && event.pointerType !== "touch" && this.#itemAt(event);
    this.#pointer = position;
    if (item) this.#cursor.moveTo(item, true);
  }

  #itemAt({ target }: Event): HTMLElement | undefined {
    return isWithin(this.element, target)
      ? this.#cursor.items.find((item) => isWithin(item, target))
      : undefined;
  }
}
