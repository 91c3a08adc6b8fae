import { Controller } from "@hotwired/stimulus";
import { type Entry, enforceHiding, readEntries, setShown } from "./live_search_filter/entries.js";
import { announce, liveRegion } from "./shared/announcer.js";
import { Connection } from "./shared/connection.js";
import { delay } from "./shared/delay.js";
import { languageOf, show } from "./shared/dom.js";
import { formatLabel, type Label, RESULTS_LABEL } from "./shared/labels.js";
import { hasWords, wordsOf } from "./shared/matches.js";
import { toQuery } from "./shared/text.js";
import { widgetOf } from "./shared/widget_of.js";

// A count after every key would drown the echo of the keys.
const PAUSE_BEFORE_SPEAKING = 300;

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ["hidden", "class", "style", "data-keywords"],
};

/** Hides the items of a list that lack a word of the query. It needs no server, no form and no Turbo. */
export class LiveSearchFilterController extends Controller<HTMLElement> {
  static override targets = ["input", "item", "list", "group", "empty"];
  static override values = { labels: Object };

  declare readonly inputTargets: HTMLInputElement[];
  declare readonly itemTargets: HTMLElement[];
  declare readonly listTargets: HTMLElement[];
  declare readonly groupTargets: HTMLElement[];
  declare readonly emptyTargets: HTMLElement[];
  declare labelsValue: Record<string, Label>;

  #connection!: Connection;
  readonly #observer = new MutationObserver((changes) => this.#touchesItems(changes) && this.#read());
  // Kept here, because Stimulus looks through every item to find any target.
  #input?: HTMLInputElement;
  #entries: Entry[] = [];
  #groups: HTMLElement[] = [];
  #empties: HTMLElement[] = [];
  #last = { query: "", count: 0 };
  #keepQuiet?: () => void;

  override connect(): void {
    const { element } = this;
    const connection = new Connection(element);
    this.#connection = connection;

    connection.on(element, "input", ({ target }) => target === this.#input && this.#update());
    connection.on(document, "reset", () => delay(0, connection.signal, () => this.#update()));
    connection.on(element, "turbo:before-morph-attribute", (event) => {
      if (event.target === this.#input && event.detail.attributeName === "value") event.preventDefault();
    });
    connection.onWidget(
      [
        "live-search:cleared",
        "live-search:restored",
        "recent-searches:selected",
        "voice-search:interim",
        "voice-search:result",
        "voice-search:end",
      ],
      () => this.#update(),
    );

    enforceHiding();
    // A live region is heard only if it was there before its text.
    liveRegion(widgetOf(element));
    this.#read();
  }

  override disconnect(): void {
    this.#connection.abort();
    this.#observer.disconnect();
    for (const element of [...this.#entries.map(({ item }) => item), ...this.#groups])
      setShown(element, true);
  }

  #touchesItems(changes: MutationRecord[]): boolean {
    const own = `[data-${this.identifier}-target]`;
    return changes.some(
      ({ target, addedNodes, removedNodes }) =>
        (target instanceof Element ? target : target.parentElement)?.closest(own) ||
        [...addedNodes, ...removedNodes].some(
          (node) => node instanceof Element && (node.matches(own) || node.querySelector(own)),
        ),
    );
  }

  #update(): void {
    if (this.#touchesItems(this.#observer.takeRecords())) this.#read();
    else this.#filter();
  }

  #read(): void {
    const commands = this.listTargets.flatMap((list) => [
      ...list.querySelectorAll<HTMLElement>("a[href],button,input[type=submit]"),
    ]);
    [this.#input] = this.inputTargets;
    this.#groups = this.groupTargets;
    this.#empties = this.emptyTargets;
    this.#entries = readEntries([...this.itemTargets, ...commands], this.#groups);
    this.#filter();
  }

  #filter(): void {
    const observer = this.#observer;
    const query = toQuery(this.#input?.value ?? "");
    const words = wordsOf(query);
    const matchedGroups = new Set<HTMLElement>();
    let count = 0;

    // Its own changes are no news.
    observer.disconnect();
    for (const { item, text, groups } of this.#entries) {
      const matches = hasWords(text, words);
      setShown(item, matches);
      if (!matches) continue;
      count++;
      for (const group of groups) matchedGroups.add(group);
    }
    for (const group of this.#groups) setShown(group, !query || matchedGroups.has(group));
    for (const empty of this.#empties) show(empty, query && !count);
    observer.observe(this.element, WATCHED);
    this.#report(query, count);
  }

  #report(query: string, count: number): void {
    const last = this.#last;
    if (query === last.query && count === last.count) return;
    this.#last = { query, count };
    this.#keepQuiet?.();
    const isUnclaimed = this.#connection.emit("live-search-filter:filtered", { query, count }, true);
    if (!isUnclaimed || !(query || last.query)) return;

    this.#keepQuiet = delay(PAUSE_BEFORE_SPEAKING, this.#connection.signal, () => {
      const text = formatLabel(this.labelsValue.results ?? RESULTS_LABEL, count, languageOf(this.element));
      announce(liveRegion(widgetOf(this.element)), text);
    });
  }
}
