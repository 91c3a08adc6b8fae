import type { Connection } from "../../core/connection.js";
import { setAttribute } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import { TURBO } from "../../turbo/events.js";

/** What the server last wrote, by the name of each attribute that the page has changed since. */
type Served = Record<string, string | null>;

// The kit sets these attributes itself, and sets them again after a render, so changes to them are not tracked.
const IGNORED = /^(id|role|tabindex|aria-(selected|labelledby|current)|data-(highlight|live-search))/;
const IN_SNAPSHOTS = "data-live-search-served";

// This is outside the class because the elements last longer than one connection of the controller.
const edits = new WeakMap<Element, Served>();

/** Knows which attributes the page has changed in the results, so that a morph changes only what the server has. */
export class PageEdits {
  readonly #connection: Connection;
  readonly #observer = new MutationObserver((changes) => this.#note(changes));
  readonly #watched = new WeakSet<Element>();
  /** For each element that the kit is morphing, the entry that it will have in `edits` after the morph. */
  readonly #merged = new WeakMap<Element, Served>();

  constructor(connection: Connection) {
    this.#connection = connection;
    connection.onEnd(() => this.#observer.disconnect());
  }

  watch(container: Element): void {
    if (this.#watched.has(container)) return;
    const connection = this.#connection;
    this.#watched.add(container);
    this.#observer.observe(container, { subtree: true, attributeOldValue: true });
    connection.on(container, TURBO.morphed, ({ target }) => this.settle(target as Element));
    connection.on(document, TURBO.willSnapshot, () => {
      for (const element of editedIn(container))
        intact(element).setAttribute(IN_SNAPSHOTS, JSON.stringify(edits.get(element)));
    });
    for (const element of [container, ...intact(container).querySelectorAll(`[${IN_SNAPSHOTS}]`)]) {
      const noted = intact(element).getAttribute(IN_SNAPSHOTS);
      if (noted && !edits.has(element)) edits.set(element, JSON.parse(noted));
    }
  }

  areWithin(container: Element): boolean {
    this.#note(this.#observer.takeRecords());
    return editedIn(container).some((element) => element !== container);
  }

  /** Copies the page's changes to the server's new copy of the element, except where the server changed it too. */
  mergeInto(incoming: Element, element: Element): void {
    this.#note(this.#observer.takeRecords());
    const served = edits.get(element);
    if (!served) return;
    const next: Served = {};
    for (const [name, before] of Object.entries(served)) {
      const live = intact(element).getAttribute(name);
      const now = intact(incoming).getAttribute(name);
      const merged = name === "class" ? mergeClasses(before, live, now) : now === before ? live : now;
      if (merged === now) continue;
      next[name] = now;
      copyAttribute(incoming, name, merged);
    }
    if (Object.keys(next).length) this.#merged.set(element, next);
  }

  /**
   * Call it when an element has been given the server's attributes, so that they do not count as the page's changes.
   */
  settle(element: Element): void {
    const merged = this.#merged.get(element);
    this.#note(this.#observer.takeRecords());
    this.#merged.delete(element);
    if (merged) edits.set(element, merged);
    else edits.delete(element);
  }

  #note(changes: MutationRecord[]): void {
    for (const { target, attributeName: name, oldValue } of changes) {
      if (!name || IGNORED.test(name)) continue;
      edits.set(target as Element, { [name]: oldValue, ...edits.get(target as Element) });
    }
  }
}

/** Sets an attribute, or removes it for `null`. A Content-Security-Policy lets a script set a style only as a property. */
export function copyAttribute(element: Element, name: string, value: string | null): void {
  const own = intact(element) as HTMLElement;
  if (name !== "style" || value === null) setAttribute(own, name, value ?? undefined);
  else if (own.getAttribute(name) !== value) own.style.cssText = value;
}

function editedIn(container: Element): Element[] {
  return [container, ...intact(container).querySelectorAll("*")].filter(
    (element) =>
      edits.has(element) &&
      intact(element).localName !== "turbo-frame" &&
      Object.entries(edits.get(element) ?? {}).some(
        ([name, served]) => intact(element).getAttribute(name) !== served,
      ),
  );
}

function mergeClasses(before: string | null, live: string | null, now: string | null): string | null {
  const [served = [], current = [], next = []] = [before, live, now].map(
    (list): string[] => list?.match(/\S+/g) ?? [],
  );
  const added = current.filter((name) => !served.includes(name) && !next.includes(name));
  const kept = next.filter((name) => current.includes(name) || !served.includes(name));
  return added.length || kept.length < next.length ? [...kept, ...added].join(" ") : now;
}
