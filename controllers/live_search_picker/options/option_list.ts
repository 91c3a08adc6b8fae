import { afterPaint } from "../../shared/after_paint.js";
import type { Connection } from "../../shared/connection.js";
import { isWithin, setAttribute } from "../../shared/dom.js";
import type { Holder } from "../holders/holder.js";
import type { Words } from "../labels.js";
import { foldLabel, isAmong, isSamePick, type Pick, tidy } from "../pick.js";
import type { PickerField } from "../picker_field.js";
import { LocalRows } from "./local_rows.js";
import { buildRow, convertOptions, isRowDisabled, pickOfRow, ROW } from "./rows.js";
import type { SelectOptions } from "./select_options.js";

// `live-search` keeps it on the frame, and it is empty until the server has confirmed what that shows.
const CONFIRMED = "data-live-search-shown";
// How near the end of the list, in pixels, scrolling brings more of it.
const NEAR = 200;

export interface ListContext {
  holder: Holder;
  field: PickerField;
  /** The select's own options, if the holder is one. */
  options?: SelectOptions;
  /** Where the picker draws rows itself. */
  list(): HTMLElement | undefined;
  words: Words;
  /** The new value that this text would be, if new values are allowed. */
  newPick(text: string): Pick | undefined;
  /** Why nothing more can be picked, or "". */
  refusal(): string;
  /** The server's answer to the query has come, or has failed. */
  answered(): void;
  say(text: string): void;
}

/** What the popup offers: the server's rows or the select's own, less what is picked, and a row to add the text. */
export class OptionList {
  readonly #connection: Connection;
  readonly #context: ListContext;
  readonly #local?: LocalRows;
  #isOpen = false;
  #answeredQuery?: string;
  #hasMore = false;
  #reported = "";

  constructor(connection: Connection, context: ListContext) {
    this.#connection = connection;
    this.#context = context;
    this.#local = context.options && new LocalRows(context.options);
    // A copy of a picker may have come with its rows.
    context.list()?.replaceChildren();
  }

  /** Call it when the picker is first used. */
  listen(): void {
    const connection = this.#connection;
    const context = this.#context;
    const { root } = connection;
    const observer = new MutationObserver((changes) => {
      if (!changes.some(({ target }) => isWithin(this.#frame, target))) return;
      this.render();
      if (this.isAnswered) context.answered();
    });
    observer.observe(root, { subtree: true, childList: true, attributeFilter: [CONFIRMED] });
    connection.onEnd(() => observer.disconnect());

    connection.on(root, "beforetoggle", (event) => this.#toggled(event as ToggleEvent), true);
    connection.on(root, "turbo:before-frame-render", ({ detail }) => convertOptions(detail.newFrame));
    connection.on(root, "live-search:results", ({ detail }) => {
      this.#answeredQuery = detail.query;
      this.render();
    });
    connection.on(root, "live-search:error", () => context.answered());
    connection.on(root, "css-highlight-nav:changed", ({ detail }) => {
      if (detail.element?.ariaPosInSet === String(this.#rows.filter((row) => row.ariaPosInSet).length))
        this.#showMore();
    });
    connection.on(
      root,
      "scroll",
      ({ target }) => {
        const { scrollTop, scrollHeight, clientHeight } = target as Element;
        if (scrollTop && scrollHeight - scrollTop - clientHeight < NEAR) this.#showMore();
      },
      true,
    );
    // Between the focus and the first key.
    afterPaint(() => context.options?.entries);
  }

  get isRemote(): boolean {
    return !!this.#frame;
  }

  /** Whether all options for the current query are known. */
  get isAnswered(): boolean {
    const frame = this.#frame;
    return !frame || (!!frame.getAttribute(CONFIRMED) && this.#answeredQuery === this.#context.field.query);
  }

  /** Whether someone sees the list. It may be open with nothing in it. */
  get isInSight(): boolean {
    return !!this.#connection.root.querySelector(":popover-open")?.checkVisibility();
  }

  /** The different values that have this label, among all that the picker knows. `undefined` cannot be picked. */
  named(label: string): (Pick | undefined)[] {
    const { holder, options } = this.#context;
    const name = foldLabel(label);
    const picked = holder.picks.filter((pick) => foldLabel(pick.label) === name);
    const offered = [...(this.#frame?.querySelectorAll<HTMLElement>(ROW) ?? [])]
      .map((row) => ({ pick: pickOfRow(row), isDisabled: isRowDisabled(row) }))
      .filter(({ pick }) => foldLabel(pick.label) === name)
      .concat(options?.named(label) ?? []);
    const all = [...picked, ...offered.map(({ pick, isDisabled }) => (isDisabled ? undefined : pick))];
    return all.filter(
      (pick, at) => !pick || all.findIndex((other) => other && isSamePick(other, pick)) === at,
    );
  }

  rowOf(pick: Pick): HTMLElement | undefined {
    return this.#rows.find((row) => row.dataset.pickValue === pick.value);
  }

  render(): void {
    const frame = this.#frame;
    const { picks } = this.#context.holder;
    if (frame) convertOptions(frame);
    if (this.#isOpen) this.#drawOwnRows(picks);
    if (this.#isOpen || frame?.firstChild) this.#markRows(picks);
  }

  get #frame(): Element | null {
    return this.#connection.root.querySelector("turbo-frame");
  }

  get #rows(): HTMLElement[] {
    return [...this.#connection.root.querySelectorAll<HTMLElement>(ROW)];
  }

  #toggled({ newState }: ToggleEvent): void {
    const { field, list } = this.#context;
    this.#isOpen = newState === "open";
    this.#reported = "";
    this.#local?.reset();
    if (!this.#isOpen) {
      list()?.replaceChildren();
      return;
    }
    field.selectLabel();
    this.render();
    const note = list()?.querySelector("p")?.textContent;
    if (note && !field.isTyped) this.#context.say(note);
  }

  #showMore(): void {
    if (!this.#hasMore) return;
    this.#local?.showMore();
    this.render();
  }

  #drawOwnRows(picks: Pick[]): void {
    const { holder, field, words, list, refusal } = this.#context;
    const { query } = field;
    const listing = this.isRemote ? undefined : this.#local?.list(query, picks, holder.isMultiple);
    const { elements = [], shown = 0, count = 0 } = listing ?? {};
    const refused = refusal();
    this.#hasMore = shown < count;

    // It is not offered again, and would seem to be missing.
    const taken = holder.isMultiple && picks.find(({ label }) => foldLabel(label) === foldLabel(query));
    const note =
      refused ||
      (taken && words("pickSelected", { label: taken.label })) ||
      (this.#hasMore && words("pickPart", { shown, count }));
    if (note) elements.unshift(unmarked(Object.assign(document.createElement("p"), { textContent: note })));
    const added = field.isTyped && !refused && this.isAnswered && this.#context.newPick(tidy(query));
    if (added && !this.named(query).length) {
      elements.push(unmarked(buildRow(added, words("pickCreate", { text: added.label }))));
      elements.at(-1)?.toggleAttribute("data-pick-add");
    }
    if (elements.length || list()?.firstChild) list()?.replaceChildren(...elements);

    // `live-search` says the count, and shows the empty state.
    const report = `${count} ${query}`;
    if (listing && report !== this.#reported)
      this.#connection.emit("live-search-filter:filtered", { query, count }, true);
    this.#reported = report;
  }

  #markRows(picks: Pick[]): void {
    const { holder, field } = this.#context;
    let start: HTMLElement | undefined;
    for (const row of this.#rows) {
      const { pickValue: value = "", pickNew } = row.dataset;
      const isPicked = isAmong(picks, { value, label: "", isNew: pickNew !== undefined });
      const isOffered = !(isPicked && holder.isMultiple);
      setAttribute(row, "role", "option");
      setAttribute(row, "aria-current", isPicked ? "true" : undefined);
      if (!isOffered) setAttribute(row, "hidden", "picked");
      else if (row.getAttribute("hidden") === "picked") row.hidden = false;

      const isMatch = holder.highlightsMatch && !!field.query && !!value;
      if (!row.hidden && !isRowDisabled(row) && (field.isTyped ? isMatch : isPicked)) start ??= row;
      row.toggleAttribute("data-highlight-first", row === start);
    }
  }
}

/** The picker's own words are no match for the query. */
function unmarked(element: HTMLElement): HTMLElement {
  element.dataset.liveSearchHighlight = "false";
  return element;
}
