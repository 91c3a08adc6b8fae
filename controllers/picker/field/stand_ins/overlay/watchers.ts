import type { Connection } from "../../../../core/connection.js";
import { sharePageWatcher } from "../../../../core/page_watcher.js";

// All overlays share these observers. Their callbacks wait for the next frame, because changing a size inside a
// ResizeObserver's callback is reported as an error.

const sizeCallbacks = new Map<Element, () => void>();
let sizes: ResizeObserver | undefined;

export function onSizeChange(connection: Connection, element: Element, changed: () => void): void {
  sizes ??= new ResizeObserver((changes) =>
    inNextFrame(changes.map(({ target }) => sizeCallbacks.get(target))),
  );
  sizeCallbacks.set(element, changed);
  sizes.observe(element, { box: "border-box" });
  connection.onEnd(() => {
    sizeCallbacks.delete(element);
    sizes?.unobserve(element);
  });
}

const themeCallbacks = new Map<Element, () => void>();

/** A theme may change with any attribute of an ancestor, with the system's setting, or with a stylesheet. */
export function onThemeChange(connection: Connection, element: Element, changed: () => void): void {
  const watchAncestor = sharePageWatcher(connection, watchThemes);
  themeCallbacks.set(element, changed);
  for (let at = element.parentElement; at; at = at.parentElement) watchAncestor(at);
  connection.on(element, "transitionend", changed);
  connection.onEnd(() => themeCallbacks.delete(element));
}

function watchThemes(page: Connection): (ancestor: Element) => void {
  const changed = (): void => inNextFrame([...themeCallbacks.values()]);
  const changedAround = (changes: MutationRecord[]): void => {
    const ancestors = new Set(changes.map(({ target }) => target));
    const isAffected = (node: Node | null): boolean =>
      !!node && (ancestors.has(node) || isAffected(node.parentNode));
    for (const [element, callback] of themeCallbacks) if (isAffected(element)) inNextFrame([callback]);
  };
  page.on(matchMedia("(prefers-color-scheme: dark)"), "change", changed);
  page.on(document.head, "load", changed, true);

  const observer = new MutationObserver(changedAround);
  const observed = new WeakSet<Element>();
  page.onEnd(() => observer.disconnect());
  return (ancestor) => {
    if (!observed.has(ancestor)) observer.observe(ancestor, { attributes: true });
    observed.add(ancestor);
  };
}

const due = new Set<(() => void) | undefined>();

function inNextFrame(callbacks: ((() => void) | undefined)[]): void {
  if (!due.size)
    requestAnimationFrame(() => {
      const all = [...due];
      due.clear();
      for (const callback of all) callback?.();
    });
  for (const callback of callbacks) due.add(callback);
}
