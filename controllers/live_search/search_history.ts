import { isTyping } from "../shared/source.js";
import { claimTraversals, entryId, visitOwnsEntry, writeEntry } from "../turbo/session.js";
import type { Search } from "./search.js";
import { isActionPath } from "./search_form.js";
import type { Widget } from "./widget.js";

interface Entry {
  /** Shared by the entries that differ only in their search, and so can be travelled without a page load. */
  page: object;
  search: Search;
}

/** How a search will be written if its results arrive. */
interface Plan {
  key: string;
  newEntry: boolean;
  opensRun: boolean;
}

// Outlives a connection, as history outlives a page.
const entries = new Map<string, Entry>();

/** Keeps the URL on the search whose results are shown. A run of typing shares one entry. */
export class SearchHistory {
  readonly #widget: Widget;
  readonly #page: object;
  #current?: Search;
  #plan?: Plan;
  #held?: Search;
  #runIsOpen = false;
  #edited: EventTarget | null = null;

  constructor(widget: Widget, restore: (search: Search) => void) {
    this.#widget = widget;
    this.#page = this.#entry()?.page ?? {};
    this.#current = this.#entry()?.search;

    widget.on(document, "turbo:load", () => this.#held && this.record(this.#held));
    widget.on(
      window,
      "input",
      ({ target }) => {
        // Typing in another control is another run.
        this.#runIsOpen &&= target === this.#edited;
        this.#edited = target;
      },
      true,
    );
    claimTraversals(
      widget,
      (id) => !!id && this.isOn && this.#entry()?.page === this.#page && this.#entry(id)?.page === this.#page,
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

  /** Notes that the current entry stands for this search. */
  remember(search: Search): void {
    this.#current = search;
    if (this.isOn) entries.set(this.#name(), { page: this.#page, search });
  }

  plan(search: Search): void {
    const { key, source } = search;
    const typing = isTyping(source);
    const joinsRun = this.#runIsOpen && (typing || source === "submit");

    // A second Enter or a retry inherits the plan of the search that it repeats.
    if (this.#plan?.key !== key)
      this.#plan = { key, newEntry: source !== "refresh" && !joinsRun, opensRun: typing };
    if (!typing && source !== "refresh") this.#runIsOpen = this.#plan.opensRun = false;
  }

  record(search: Search): void {
    this.#held = visitOwnsEntry() ? search : undefined;
    if (this.#held || !this.isOn) return;

    const plan = this.#plan?.key === search.key ? this.#plan : undefined;
    const url = this.#address(search);
    if (search.url !== this.#current?.url && url.href !== location.href) {
      const push = this.#mode === "push" && !!plan?.newEntry && search.key !== this.#current?.key;
      // A page refresh or a jump to an anchor may have renamed the entry that is left behind.
      if (push && this.#current) this.remember(this.#current);
      writeEntry(url, push);
      if (push) this.#runIsOpen = plan.opensRun;
    }
    if (plan) this.#plan = undefined;
    this.remember(search);
  }

  get #mode(): string {
    const widget = this.#widget;
    const { historyValue } = widget.values;
    if (historyValue !== "auto") return historyValue;
    return !widget.isPopup && isActionPath(widget, location.href) ? "push" : "off";
  }

  // The path stays the page's. Where the search has another, the page's own parameters stay too.
  #address({ url, query }: Search): URL {
    const widget = this.#widget;
    const address = new URL(location.href);
    const params = new URL(url).searchParams;
    if (!query) params.delete(widget.input.name);

    if (!isActionPath(widget, location.href)) {
      const earlier = new URL(this.#current?.url ?? url).searchParams;
      const taken = [...params.keys(), ...earlier.keys(), widget.input.name];
      for (const [name, value] of address.searchParams) if (!taken.includes(name)) params.append(name, value);
    }
    address.search = String(params);
    return address;
  }

  #entry(id?: string): Entry | undefined {
    return entries.get(this.#name(id));
  }

  #name(id: string | undefined = entryId()): string {
    return `${id} ${this.#widget.frameId}`;
  }
}
