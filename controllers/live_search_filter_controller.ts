import { Controller } from "@hotwired/stimulus";
import { announce, withAdvice, wordsIn } from "./core/announcer.js";
import { show } from "./core/dom.js";
import type { LiveSearchEventMap } from "./core/events.js";
import { intact } from "./core/forms.js";
import { type Label, labelText, onLabelsChange } from "./core/labels.js";
import { toQuery } from "./core/text.js";
import { delay } from "./core/timing.js";
import { commandsIn, groupsOfCommand } from "./filter/command_markup.js";
import { Commands } from "./filter/commands.js";
import { showNearNote } from "./filter/near_note.js";
import { Sieve } from "./filter/sieve.js";
import { keepAttributes } from "./turbo/morphing.js";
import { SEARCH, widgetOf } from "./widget/boundaries.js";
import { liveRegion } from "./widget/live_region.js";
import { WidgetConnection } from "./widget/widget_connection.js";

// Wait before announcing the count, or it would interrupt the screen reader's echo of each typed key.
const PAUSE_BEFORE_SPEAKING = 300;

type Outcome = LiveSearchEventMap["live-search-filter:filtered"]["detail"];

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ["hidden", "class", "style", "open", "data-keywords", "data-match"],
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

  #connection!: WidgetConnection;
  #sieve!: Sieve;
  readonly #commands = new Commands();
  readonly #observer = new MutationObserver((changes) => this.#update(changes));
  // The targets are kept here, because Stimulus looks through every item to find any target.
  #input?: HTMLInputElement;
  #lists: HTMLElement[] = [];
  #groups = new Set<Element>();
  #empties: HTMLElement[] = [];
  #last: Outcome = { query: "", count: 0 };
  #serverFoundNothing = false;
  /** The query that the server last answered. */
  #answered?: string;
  #keepQuiet?: () => void;

  override connect(): void {
    const { element } = this;
    const connection = new WidgetConnection(element);
    const update = (): void => this.#update();
    this.#connection = connection;
    this.#sieve = new Sieve(this.#commands);

    connection.on(element, "input", ({ target }) => target === this.#input && update());
    // The option that is chosen in a row is part of its text.
    connection.on(
      element,
      "change",
      ({ target }) => target instanceof HTMLSelectElement && this.#update([], target),
    );
    // The browser fills the field after both of these events, and fires none for it.
    connection.on(window, ["reset", "pageshow"], () => delay(0, connection.signal, update));
    // Use `keypress` and not `keydown`, because `css-highlight-nav` ignores an Enter that is already prevented.
    connection.on(element, "keypress", (event) => {
      if (event.key === "Enter" && event.target === this.#input && !this.#input.name) event.preventDefault();
    });
    keepAttributes(connection, element, (target, name) => target === this.#input && name === "value");
    connection.onWidget(
      [
        "live-search:cleared",
        "live-search:restored",
        "recent-searches:selected",
        "voice-search:interim",
        "voice-search:result",
        "voice-search:end",
      ],
      update,
    );
    connection.onWidget("live-search:results", ({ detail }) => {
      this.#answered = detail.query;
      this.#serverFoundNothing = detail.count === 0 && !!detail.query;
      if (this.#lists.length) update();
    });
    connection.onWidget("live-search:error", ({ detail }) => {
      this.#serverFoundNothing ||= detail.query !== this.#answered;
      if (this.#lists.length) update();
    });

    onLabelsChange(connection, update);
    this.#readAll();
    // A screen reader announces a live region only if the region was on the page before its text.
    liveRegion(widgetOf(element), this.#input);
    update();
  }

  override disconnect(): void {
    this.#connection.abort();
    this.#observer.disconnect();
    this.#sieve.keepOnly();
    this.#commands.reset();
    showNearNote(this.#lists[0]);
  }

  /** Near matches take the place of the empty state, so they wait until any server has found nothing or failed. */
  get #mayGuess(): boolean {
    if (!this.#lists.length) return false;
    const form = this.#input?.form;
    const hasServer =
      (form && intact(form).hasAttribute("data-turbo-frame")) ||
      intact(this.element).closest(SEARCH)?.querySelector("turbo-frame");
    return !hasServer || this.#serverFoundNothing;
  }

  #target(name: string): string {
    return `[data-${this.identifier}-target~="${name}"]`;
  }

  #update(heard: MutationRecord[] = [], changed?: Element): void {
    const observer = this.#observer;
    const changes = [...heard, ...observer.takeRecords()];
    // Stop observing, so that the filter's own changes do not trigger another update.
    observer.disconnect();
    if (changes.some((change) => this.#changesStructure(change))) this.#readAll();
    else this.#readChanged(changes, changed);

    const query = toQuery(this.#input?.value ?? "");
    if (!query) this.#serverFoundNothing = false;
    this.#sieve.sift(query, this.#mayGuess);
    const { count } = this.#sieve;
    const nearMatches = this.#commands.isGuess
      ? labelText(this.element, "nearMatches", this.labelsValue)
      : undefined;
    showNearNote(this.#lists[0], nearMatches);
    for (const empty of this.#empties) show(empty, query && !count);
    observer.observe(this.element, WATCHED);
    this.#report({ query, count, ...(nearMatches && { nearMatches }) });
  }

  /**
   * Whether a change needs everything read again: it is among the commands, which are few, or it adds or removes a
   * target other than an item.
   */
  #changesStructure({ target, addedNodes, removedNodes }: MutationRecord): boolean {
    const others = ["input", "list", "group", "empty"].map((name) => this.#target(name)).join();
    return (
      this.#lists.some((list) => list.contains(target)) ||
      [...addedNodes, ...removedNodes].some((node) => matchesWithin(node, others).length)
    );
  }

  #readAll(): void {
    const kept = new Set<Element>(this.groupTargets);
    [this.#input] = this.inputTargets;
    this.#lists = this.listTargets;
    this.#groups = new Set(kept);
    this.#empties = this.emptyTargets;
    this.#commands.reset(this.#lists);

    const read = (item: HTMLElement, list?: HTMLElement): void => {
      const groups = [
        ...new Set([...this.#groupsAround(item), ...(list ? groupsOfCommand(item, list) : [])]),
      ];
      this.#sieve.read(item, groups, !!list);
      for (const element of [item, ...groups]) kept.add(element);
    };
    for (const group of this.#groups) this.#sieve.addGroup(group as HTMLElement);
    for (const item of this.itemTargets) read(item);
    for (const list of this.#lists) for (const command of commandsIn(list)) read(command, list);
    this.#sieve.keepOnly(kept);
  }

  #readChanged(changes: MutationRecord[], changed?: Element): void {
    const sieve = this.#sieve;
    const selector = this.#target("item");
    const touched = new Set<HTMLElement>();
    const touchAround = (node: Node | null): void => {
      for (let at = node; at && at !== this.element; at = at.parentNode)
        if (sieve.has(at as Element)) touched.add(at as HTMLElement);
    };

    touchAround(changed ?? null);
    for (const { type, target, addedNodes, removedNodes } of changes) {
      touchAround(target);
      // A class on a wrapper may hide what is in it.
      for (const node of type === "attributes" ? [target] : [...addedNodes, ...removedNodes])
        for (const item of matchesWithin(node, selector)) touched.add(item);
    }
    for (const item of touched) {
      const isOwn = item.closest(`[data-controller~="${this.identifier}"]`) === this.element;
      if (isOwn && item.matches(selector)) sieve.read(item, this.#groupsAround(item), false);
      else sieve.forget(item);
    }
  }

  #groupsAround(item: HTMLElement): HTMLElement[] {
    const groups: HTMLElement[] = [];
    for (let parent = item.parentElement; parent && this.#groups.size; parent = parent.parentElement)
      if (this.#groups.has(parent)) groups.push(parent);
    return groups;
  }

  #report(outcome: Outcome): void {
    const { query, count, nearMatches = "" } = outcome;
    const last = this.#last;
    if (query === last.query && count === last.count && outcome.nearMatches === last.nearMatches) return;
    this.#last = outcome;
    this.#keepQuiet?.();
    const isUnclaimed = this.#connection.emit("live-search-filter:filtered", { ...outcome }, true);
    if (!isUnclaimed || !(query || last.query)) return;

    this.#keepQuiet = delay(PAUSE_BEFORE_SPEAKING, this.#connection.signal, () => {
      const said = labelText(this.element, "results", this.labelsValue, count);
      const advice = this.#empties
        .filter(({ hidden }) => !hidden)
        .map(wordsIn)
        .join(" ");
      // The empty state says in the page's own words that nothing was found, so the count would only repeat it.
      announce(liveRegion(widgetOf(this.element), this.#input), advice || withAdvice(said, nearMatches));
    });
  }
}

function matchesWithin(node: Node, selector: string): HTMLElement[] {
  if (!(node instanceof HTMLElement)) return [];
  return [...(node.matches(selector) ? [node] : []), ...node.querySelectorAll<HTMLElement>(selector)];
}
