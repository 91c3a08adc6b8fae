import { Controller } from "@hotwired/stimulus";
import { announce } from "./core/announcer.js";
import type { LabelName } from "./core/default_labels.js";
import { freeKey, hasFocus, isListArrow, isWithin, show } from "./core/dom.js";
import { onEscape } from "./core/escape.js";
import { labelText, onLabelsChange } from "./core/labels.js";
import { isKeyboardDismissal } from "./core/leaving.js";
import { Linger } from "./core/linger.js";
import { toQuery } from "./core/text.js";
import { delay } from "./core/timing.js";
import { isRendered } from "./list/items.js";
import { nameList } from "./list/listbox.js";
import { HangingList } from "./list/placement.js";
import { MARKUP_LABELS, queryOf, renderOptions } from "./recent/options.js";
import { readSearches, without, writeSearches } from "./recent/store.js";
import { TypingRun } from "./recent/typing_run.js";
import { afterMorph } from "./turbo/morphing.js";
import { ON_PAGE, widgetOf } from "./widget/boundaries.js";
import { liveRegion } from "./widget/live_region.js";
import { translateMarkup } from "./widget/markup_labels.js";
import { WidgetConnection } from "./widget/widget_connection.js";

/** Remembers searches in `localStorage`, and offers them while the empty field has focus. */
export class RecentSearchesController extends Controller<HTMLElement> {
  static override targets = ["input", "list", "clearButton"];
  static override values = { key: "rui_recent_searches", limit: 5, labels: Object };

  declare readonly inputTarget: HTMLInputElement;
  declare readonly hasInputTarget: boolean;
  declare readonly listTarget: HTMLElement;
  declare readonly clearButtonTargets: HTMLElement[];
  declare keyValue: string;
  declare limitValue: number;
  declare labelsValue: Record<string, string>;

  #connection?: WidgetConnection;
  readonly #run = new TypingRun();
  #invited = false;
  #linger?: Linger;
  #hanging?: HangingList;
  #highlighted: HTMLElement | null = null;
  /**
   * True until `live-search` fires its first search event. After that, its events say what was searched, not `submit`.
   */
  #standsAlone = true;

  override connect(): void {
    const { element } = this;
    const connection = new WidgetConnection(element);
    this.#connection = connection;
    this.#linger = new Linger(connection, () => this.#render());
    // The list floats under the bar only in the kit's own inline field. Elsewhere it stays where the markup puts it.
    const box = (): HTMLElement | undefined =>
      this.element.querySelector<HTMLElement>(".live-search__bar .live-search__recents") ?? undefined;
    this.#hanging = new HangingList(connection, box, () => box()?.closest(".live-search__bar") ?? element);
    onEscape(
      connection,
      "recent-searches",
      () => this.#dismiss(),
      () => this.inputTarget,
    );

    connection.on(element, "input", () => this.#run.observe(this.inputTarget.value), true);
    connection.on(element, "compositionend", () => this.#run.endComposition());
    connection.on(
      element,
      ["focusin", "input", "click"],
      (event) => this.hasInputTarget && event.target === this.inputTarget && this.#entered(event),
    );
    connection.on(element, "focusout", (event) => this.#blurred(event));
    // Close on a click outside too, because no `focusout` comes after an on-screen keyboard has been dismissed.
    connection.on(
      document,
      "click",
      ({ target }) => {
        if (this.#invited && !isWithin(element, target) && !hasFocus(element)) this.#invite(false);
      },
      true,
    );
    connection.on(element, "keydown", (event) => this.#pressed(event), true);
    connection.on(element, "click", (event) => this.#clicked(event));
    // Keeps the focus in the field. Safari would otherwise close the list before the click lands.
    connection.on(element, "mousedown", (event) => this.#isOwn(event.target) && event.preventDefault());
    afterMorph(connection, () => this.#render());
    connection.on(window, "storage", () => this.#render());
    connection.on(
      this.inputTarget.form ?? element,
      "submit",
      () => this.#standsAlone && this.#save("submit"),
    );

    connection.onWidget("live-search:before-search", () => {
      this.#standsAlone = false;
    });
    connection.onWidget("live-search:after-search", ({ detail }) => this.#save(detail.source, detail.query));
    connection.onWidget(["live-search:cleared", "live-search:restored", "live-search:modal-closed"], () => {
      this.#run.end();
      this.#render();
    });
    connection.onWidget(["voice-search:interim", "voice-search:end"], () => this.#render());
    // Close the list, because it would cover the error.
    connection.onWidget("live-search:error", ({ detail }) => detail.query || this.#invite(false));
    connection.onWidget("css-highlight-nav:changed", ({ detail }) => {
      this.#highlighted = detail.element;
    });
    // Save the query when the user opens a result, even if its search came from the cache and was never sent.
    connection.onWidget(
      "css-highlight-nav:selected",
      ({ detail }) => this.#isOwn(detail.element) || this.#standsAlone || this.#save("submit"),
    );

    translateMarkup(connection, MARKUP_LABELS, () => this.labelsValue);
    onLabelsChange(connection, () => {
      // Remove the options so that they get the new label. They are otherwise reused while the searches are the same.
      this.listTarget.replaceChildren();
      this.#render();
    });

    // A screen reader announces a live region only if the region was on the page before its text.
    liveRegion(widgetOf(element), this.inputTarget);
    nameList(this.listTarget, this.inputTarget);
    this.#invite(hasFocus(this.inputTarget));
    if (this.#isShown) this.#say("recentShown");
  }

  override disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
  }

  /** Forgets all searches. */
  clear(): void {
    if (this.clearButtonTargets.some(hasFocus)) this.inputTarget.focus();
    this.#run.end();
    this.#store([]);
    this.#say("recentCleared");
    this.#connection?.emit("recent-searches:cleared");
  }

  protected keyValueChanged(): void {
    this.#run.end();
    this.#render();
  }

  protected limitValueChanged(): void {
    this.#render();
  }

  get #isShown(): boolean {
    return !this.listTarget.hidden;
  }

  /** The recent searches belong to the first page of a palette. */
  get #isOnPage(): boolean {
    return widgetOf(this.element).matches(`[${ON_PAGE}]`);
  }

  #say(name: LabelName, query = ""): void {
    const text = labelText(this.element, name, this.labelsValue, 0, { query });
    announce(liveRegion(widgetOf(this.element), this.inputTarget), text);
  }

  #save(source: string, query: string = toQuery(this.inputTarget.value)): void {
    if (!query || source === "refresh" || this.#isOnPage) return;
    this.#store(this.#run.add(readSearches(this.keyValue), query, source, this.limitValue));
  }

  #remove(option: Element): void {
    const query = queryOf(option);
    this.#store(without(readSearches(this.keyValue), query));
    this.#say("recentRemoved", query);
  }

  #pick(option: Element): void {
    const query = queryOf(option);
    this.inputTarget.value = query;
    this.#save("recent");
    this.#connection?.emit("recent-searches:selected", { query });
  }

  #store(searches: string[]): void {
    writeSearches(this.keyValue, searches);
    this.#render();
  }

  #clicked({ target }: Event): void {
    const option = (target as Element).closest('[role="option"]');
    if (!this.#isOwn(target)) return;
    if (!isWithin(this.listTarget, target)) this.clear();
    else if (option && (target as Element).closest("[data-remove]")) this.#remove(option);
    else if (option) this.#pick(option);
  }

  #pressed(event: KeyboardEvent): void {
    const key = freeKey(event);
    const highlighted = this.#highlighted;
    if (event.target !== this.inputTarget) return;

    if (isListArrow(key)) this.#invite(true);
    else if (key === "Enter" && !this.inputTarget.form) this.#save("submit");
    else if (key === "Delete" && highlighted && this.#isOwn(highlighted)) this.#remove(highlighted);
  }

  /** Returns whether the list was visible. It is not visible while the dropdown around it is closed. */
  #dismiss(): boolean {
    const wasInSight = this.#isShown && isRendered(this.listTarget);
    if (this.clearButtonTargets.some(hasFocus)) this.inputTarget.focus();
    this.#invite(!!this.inputTarget.value);
    return wasInSight;
  }

  #entered({ type }: Event): void {
    const wasShown = this.#isShown;
    this.#invite(true);
    // Emptying the field starts a search, so that search's outcome is announced instead.
    if (this.#isShown && !wasShown && type !== "input") this.#say("recentShown");
  }

  #blurred(event: FocusEvent): void {
    const { target, relatedTarget: next } = event;
    const isToField = this.hasInputTarget && next === this.inputTarget;
    if (isToField && this.clearButtonTargets.includes(target as HTMLElement)) this.#linger?.start();
    // The list stays while the focus passes the field's buttons on its way to "Clear all".
    const isOnTheWay = next instanceof HTMLButtonElement && isWithin(this.element, next);
    if (this.hasInputTarget && next !== this.inputTarget && !isOnTheWay && !isKeyboardDismissal(event))
      this.#invite(false);
  }

  #invite(invited: boolean): void {
    this.#invited = invited;
    this.#render();
  }

  #isOwn(target: EventTarget | null): boolean {
    return [this.listTarget, ...this.clearButtonTargets].some((element) => isWithin(element, target));
  }

  #render(): void {
    if (!this.#connection || !this.hasInputTarget || this.#linger?.isOn) return;
    const searches =
      this.#invited && !this.inputTarget.value && !this.#isOnPage
        ? readSearches(this.keyValue).slice(0, this.limitValue)
        : [];
    renderOptions(this.listTarget, searches, labelText(this.element, "removeRecent", this.labelsValue));
    for (const element of [this.listTarget, ...this.clearButtonTargets]) show(element, searches.length);
    const isShown = searches.length > 0;
    if (this.#hanging?.isOpen !== isShown && !this.#hanging?.toggle(isShown))
      delay(0, this.#connection.signal, () => this.#render());
  }
}
