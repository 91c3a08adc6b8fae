import { intact } from "../../core/forms.js";
import type { Search } from "../../request/search.js";
import { belongsToRun } from "../../request/search.js";
import { TURBO } from "../../turbo/events.js";
import { claimTraversals, entryId, isNativeApp, visitOwnsEntry, writeEntry } from "../../turbo/session.js";
import { isSearchUrl } from "../form/search_form.js";
import { isSamePath } from "../model/urls.js";
import type { Widget } from "../model/widget.js";

interface Entry {
  /**
   * Shared by the entries that Back and Forward can move between without a page load. Turbo's own entries have none.
   */
  page?: object;
  /** The URL of the page that the widget came with. An entry that Turbo made may have another URL. */
  home: string;
  search?: Search;
}

/** How a search will be written to history if its results arrive. */
interface Plan {
  key: string;
  newEntry: boolean;
  opensRun: boolean;
}

const MODE_BY_TURBO_ACTION: Record<string, string> = { advance: "push", replace: "replace" };

// This is outside the class because history entries last longer than one connection of the controller.
const entries = new Map<string, Entry>();

/** Keeps the URL on the search whose results are shown. A run of typing shares one entry. */
export class SearchHistory {
  readonly #widget: Widget;
  readonly #page: object;
  #home: string;
  #current?: Search;
  #plan?: Plan;
  #held?: Search;
  /** True when the next search that is shown will be recorded for the current entry, without changing its URL. */
  #isAdopting = false;
  #runIsOpen = false;
  #edited: EventTarget | null = null;

  constructor(widget: Widget, restore: (search: Search) => void) {
    this.#widget = widget;
    const entry = this.#entry();
    this.#page = entry?.page ?? {};
    this.#home = entry?.home ?? location.href;
    this.#current = entry?.search;

    // A form submission or a stream link cancels a visit without any event, so also listen for the end of a submission.
    widget.on(document, [TURBO.visitEnded, TURBO.submitEnded], () => this.#held && this.record(this.#held));
    widget.on(
      window,
      "input",
      ({ target }) => {
        // Typing in another control starts a new run of typing.
        this.#runIsOpen &&= target === this.#edited;
        this.#edited = target;
      },
      true,
    );
    claimTraversals(
      widget,
      (id) => this.#entry()?.page === this.#page && this.#entry(id)?.page === this.#page && this.isOn,
      () => {
        this.#current = this.remembered;
        this.#plan = undefined;
        this.#runIsOpen = false;
        if (this.#current) restore(this.#current);
      },
    );
  }

  get isOn(): boolean {
    return this.#mode !== "off";
  }

  /** The search that the current entry was written for. */
  get remembered(): Search | undefined {
    return this.#entry()?.search;
  }

  /** Makes the next search that is shown keep the current URL. */
  keepAddress(): void {
    this.#isAdopting = true;
  }

  /** Call it when a `data-turbo-action` has made a history entry. Restoring that entry is left to Turbo. */
  turboWroteEntry(): void {
    entries.set(this.#name(), { home: this.#home });
    this.#current = this.#held = undefined;
    this.#runIsOpen = false;
    this.keepAddress();
  }

  plan(search: Search): void {
    const { key, source } = search;
    const typing = belongsToRun(source);
    const joinsRun = this.#runIsOpen && (typing || source === "submit");
    this.#isAdopting = false;

    // A second Enter or a retry inherits the plan of the search that it repeats.
    if (this.#plan?.key !== key)
      this.#plan = { key, newEntry: source !== "refresh" && !joinsRun, opensRun: typing };
    if (!typing && source !== "refresh") this.#runIsOpen = this.#plan.opensRun = false;
  }

  record(search: Search): void {
    const isAdopting = this.#isAdopting;
    this.#isAdopting = false;
    this.#held = !isAdopting && visitOwnsEntry() ? search : undefined;
    if (this.#held) return;

    const plan = this.#plan?.key === search.key ? this.#plan : undefined;
    if (plan) this.#plan = undefined;
    if (!this.isOn) return;
    if (!isAdopting && search.url !== this.#current?.url) this.#write(search, plan);
    // Turbo has made the entry for this link, from a response's URL, which has no fragment.
    else if (isAdopting && search.fragment) writeEntry(new URL(search.fragment, location.href), false);
    this.#remember(search);
  }

  #write(search: Search, plan?: Plan): void {
    const url = this.#address(search);
    if (url.href === location.href) return;
    const push = this.#mode === "push" && !!plan?.newEntry && search.key !== this.#current?.key;
    // A page refresh or a jump to an anchor may have renamed the entry that is left behind.
    if (push && this.#current) this.#remember(this.#current);
    if (!push) entries.delete(this.#name());
    writeEntry(url, push);
    entries.delete(this.#name());
    if (push) this.#runIsOpen = plan.opensRun;
    // Only a link has no plan. The user may want to go back to its page, so more typing must not overwrite the entry.
    else if (!plan) this.#runIsOpen = false;
  }

  #remember(search: Search): void {
    const entry = this.#entry() ?? { page: this.#page, home: location.href };
    entries.set(this.#name(), { ...entry, search });
    this.#current = search;
    this.#home = entry.home;
  }

  get #mode(): string {
    const widget = this.#widget;
    const { form, frame, values } = widget;
    if (values.historyValue !== "auto") return values.historyValue;
    // In a native app, the app manages the screens, and Back would skip an entry that the page had added.
    if (isNativeApp()) return "off";
    const stated = MODE_BY_TURBO_ACTION[intact(form).dataset.turboAction ?? frame?.dataset.turboAction ?? ""];
    return stated ?? (widget.surface.list.isListOfPage(this.#base) ? "push" : "off");
  }

  // This is the current URL, or the widget's original page if a link in the frame has led away from the list.
  get #base(): string {
    const entry = this.#entry();
    return entry && !entry.page && !isSearchUrl(this.#widget, location.href) ? entry.home : location.href;
  }

  // On the list's own page, the URL becomes the search's URL. Any other page keeps its path and its own parameters.
  #address({ url, query, fragment }: Search): URL {
    const widget = this.#widget;
    const address = new URL(this.#base);
    const { pathname, searchParams: params } = new URL(url);
    if (!query) params.delete(widget.paramName);

    if (!isSearchUrl(widget, address.href)) {
      const earlier = new URL(this.#current?.key ?? url).searchParams;
      const taken = [
        ...params.keys(),
        ...earlier.keys(),
        ...new URL(this.#current?.url ?? url).searchParams.keys(),
      ];
      for (const [name, value] of address.searchParams)
        if (!taken.includes(name) && name !== widget.paramName) params.append(name, value);
    } else if (!isSamePath(address.href, url)) address.pathname = pathname;
    address.search = String(params);
    if (fragment) address.hash = fragment;
    return address;
  }

  #entry(id?: string): Entry | undefined {
    return entries.get(this.#name(id));
  }

  #name(id: string = entryId()): string {
    return `${id} ${this.#widget.frameId}`;
  }
}
