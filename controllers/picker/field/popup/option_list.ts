import type { LabelName } from "../../../core/default_labels.js";
import { setAttribute } from "../../../core/dom.js";
import type { Choice } from "../../model/choice.js";
import { isOffered, type Listing } from "../../model/option_source.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import type { Picks } from "../../model/picks.js";
import { buildGroup, buildRow } from "../../model/rows.js";
import { arrange } from "../arrange.js";
import { hasFurtherPages } from "./further_pages.js";
import type { Panel } from "./panel.js";

// Rows are rendered this many at a time. More would slow down each keystroke, and nobody would read them.
const PART = 50;

/** What the list holds beside the options. */
export interface Extras {
  /** A message that is shown above the options. */
  note: string;
  /** A row above the options that acts on them all. */
  bulk?: Choice;
  /** The new value that the last row adds. */
  addition?: Choice;
}

/** Renders a part of the options, which grows when the user reaches either end, and the row that adds the text. */
export class OptionList {
  /** The options that are listed, whether drawn or not. */
  offered: Choice[] = [];
  readonly #widget: PickerWidget;
  readonly #picks: Picks;
  readonly #panel: Panel;
  readonly #choices = new WeakMap<Element, Choice>();
  #listing?: Listing;
  #start = 0;
  #end = PART;
  #addition?: Choice;
  #bulk?: Choice;
  /** The elements of the groups that are drawn. */
  #groups = new Map<Choice["group"], HTMLElement>();
  /** The note and the rows that were last rendered. */
  #drawn: (HTMLElement | string)[] = [];

  constructor(widget: PickerWidget, picks: Picks, panel: Panel) {
    this.#widget = widget;
    this.#picks = picks;
    this.#panel = panel;
  }

  get shown(): Choice[] {
    return this.#listing?.container ? this.offered : this.offered.slice(this.#start, this.#end);
  }

  get addRow(): HTMLElement | undefined {
    return this.#addition?.row;
  }

  /** The option of a single picker that is picked. Where several have its value, the label tells which. */
  get current(): Choice | undefined {
    const picks = this.#picks;
    const alike =
      picks.holder.isMultiple || !picks.all.length ? [] : this.offered.filter((one) => picks.has(one));
    const option = picks.all[0]?.option;
    return (
      alike.find((one) => one.option === option) ?? alike.find((one) => picks.hasExactly(one)) ?? alike[0]
    );
  }

  /** A note such as "Showing 50 of 200", or "" if all options are rendered or more are on the server. */
  get partNote(): string {
    const [shown, count] = [this.shown.length, this.offered.length];
    return shown < count && !hasFurtherPages(this.#listing)
      ? this.#widget.label("pickPart", count, { shown })
      : "";
  }

  choiceOf(row?: Element | null): Choice | undefined {
    return row ? this.#choices.get(row) : undefined;
  }

  /** Stores the listing, and returns whether its query differs from the previous one's. */
  take(listing?: Listing): boolean {
    const isNew = listing?.query !== this.#listing?.query;
    this.#listing = listing;
    this.offered = listing?.choices.filter((choice) => isOffered(choice, this.#picks)) ?? [];
    if (isNew) this.showAround(listing?.query ? undefined : this.current);
    else if (this.#start >= this.offered.length) this.showEnd(1);
    return isNew;
  }

  /** Moves the part that is drawn to this option, or else to the start. */
  showAround(choice?: Choice): void {
    const place = choice ? this.offered.indexOf(choice) : 0;
    this.#showFrom(place < PART ? 0 : place - PART / 2);
  }

  showEnd(towards: 1 | -1): void {
    this.#showFrom(towards > 0 ? Infinity : 0);
  }

  /** Extends the rendered part in one direction. Returns false if it already reaches that end of the list. */
  grow(towards: 1 | -1): boolean {
    const canGrow =
      !this.#listing?.container && (towards > 0 ? this.#end < this.offered.length : this.#start > 0);
    if (canGrow && towards > 0) this.#end += PART;
    else if (canGrow) this.#start = Math.max(0, this.#start - PART);
    return canGrow;
  }

  draw({ note, bulk, addition }: Extras): void {
    const { container, choices = [] } = this.#listing ?? {};
    const own = container ? this.offered.filter(({ option }) => option) : this.shown;
    const { current } = this;
    for (const choice of own) choice.row ??= buildRow(choice);
    for (const choice of container ? choices : own) this.#mark(choice, choice === current);
    this.#number(this.shown, container ? 0 : this.#start);
    this.#addition = this.#withRow(addition, this.#addition, "data-pick-add", "pickCreate");
    this.#bulk = this.#withRow(this.#start ? undefined : bulk, this.#bulk, "data-pick-all", "pickAll");

    const wanted = [
      container ?? "",
      note,
      this.#bulk?.row ?? "",
      ...own.map(({ row }) => row as HTMLElement),
      this.addRow ?? "",
    ];
    if (wanted.length === this.#drawn.length && wanted.every((part, at) => part === this.#drawn[at])) return;
    this.#drawn = wanted;
    const rows = this.#grouped(own);
    const parts = [note && buildNote(note), this.#bulk?.row, ...(container ? [] : rows), this.addRow].flatMap(
      (part) => part || [],
    );
    const element = this.#panel.list(parts.length > 0);
    const aboveFrame = this.#panel.listAboveFrame(!!container && rows.length > 0);
    if (element) arrange(element, parts);
    if (aboveFrame) arrange(aboveFrame, container ? rows : []);
  }

  #grouped(choices: Choice[]): HTMLElement[] {
    const before = this.#groups;
    const runs: { group: Choice["group"]; rows: HTMLElement[] }[] = [];
    for (const { group, row } of choices) {
      if (!runs.length || group !== runs.at(-1)?.group) runs.push({ group, rows: [] });
      runs.at(-1)?.rows.push(row as HTMLElement);
    }
    this.#groups = new Map();
    return runs.flatMap(({ group, rows }) => {
      if (!group) return rows;
      const element = before.get(group) ?? buildGroup(group.label);
      before.delete(group);
      this.#groups.set(group, element);
      arrange(element, [element.firstElementChild as Element, ...rows]);
      return element;
    });
  }

  #showFrom(place: number): void {
    this.#start = Math.max(0, Math.min(place, this.offered.length - PART));
    this.#end = this.#start + PART;
  }

  #mark(choice: Choice, isCurrent: boolean): void {
    const row = choice.row as HTMLElement;
    this.#choices.set(row, choice);
    setAttribute(row, "role", "option");
    setAttribute(row, "aria-current", isCurrent ? "true" : undefined);
    if (!isOffered(choice, this.#picks)) setAttribute(row, "hidden", "picked");
    else if (row.getAttribute("hidden") === "picked") row.hidden = false;
  }

  // A screen reader would otherwise count only the rows that are drawn. A size of -1 tells it that more will come.
  #number(choices: Choice[], start: number): void {
    const size = hasFurtherPages(this.#listing) ? -1 : this.offered.length;
    const isPart = choices.length !== size;
    choices.forEach(({ row }, index) => {
      setAttribute(row, "aria-setsize", isPart ? String(size) : undefined);
      setAttribute(row, "aria-posinset", isPart ? String(start + index + 1) : undefined);
    });
  }

  /** Gives a row to a choice that is no option. If the `last` one has the same label, that stays, with its row. */
  #withRow(
    choice: Choice | undefined,
    last: Choice | undefined,
    mark: string,
    text: LabelName,
  ): Choice | undefined {
    if (!choice || choice.label === last?.label) return choice && last;
    choice.row = unmarked(buildRow(choice, this.#widget.label(text, 0, { text: choice.label })));
    choice.row.toggleAttribute(mark);
    this.#choices.set(choice.row, choice);
    return choice;
  }
}

function buildNote(text: string): HTMLElement {
  return unmarked(
    Object.assign(document.createElement("p"), { className: "live-search__note", textContent: text }),
  );
}

/** Keeps the picker's own text, such as a note, from being marked as a match for the query. */
function unmarked(element: HTMLElement): HTMLElement {
  element.dataset.liveSearchHighlight = "false";
  return element;
}
