import { hasFocus } from "../../shared/dom.js";
import { intact } from "../../shared/forms.js";
import { keyOf, rowAround } from "./rows.js";

// How many rows on each side are noted. The nearest may have gone with the same write.
const NEIGHBOURS = 5;

/**
 * Call it after the frame has changed. Firefox throws away the boxes around an inline frame, and until the next paint
 * sends keys to the body because the field has none. Asking after the box makes it build them now.
 */
export function keepKeysInField(): void {
  queueMicrotask(() => document.activeElement?.checkVisibility());
}

/**
 * Call it before the frame changes, and what it returns after. If the element with the focus is gone, its successor
 * takes it. Without one, the focus goes to the nearest row where the list is the same, or else to its start.
 */
export function holdFocus(frame: HTMLElement, isSameList = false): () => void {
  const held = hasFocus(frame) && (document.activeElement as HTMLInputElement);
  if (!held) return () => {};
  const { selectionStart, selectionEnd } = held;
  const findInRows = isSameList ? noteRows(held, frame) : undefined;

  return () => {
    if (document.activeElement !== document.body) return;
    // A button's like may be the Delete of another row.
    const namesake = [...intact(frame).querySelectorAll<HTMLInputElement>(held.localName)].find((element) =>
      held.id ? element.id === held.id : element === held || (held.matches("a") && element.isEqualNode(held)),
    );
    giveFocus(namesake ?? findInRows?.() ?? startOf(frame));
    if (typeof selectionStart === "number" && typeof namesake?.selectionStart === "number")
      namesake.setSelectionRange(selectionStart, selectionEnd);
  };
}

/** Where reading starts in a list or a row. On the whole of it, a screen reader would read it all in one run. */
export function startOf(element: Element): HTMLElement {
  const within = intact(element);
  return (
    within.querySelector<HTMLElement>(":is(td,li) a[href]:not([data-turbo-method])") ??
    within.querySelector<HTMLElement>("h1,h2,h3,h4,a[href]:not([data-turbo-method])") ??
    within.querySelector<HTMLElement>("p,li,td") ??
    (element as HTMLElement)
  );
}

export function giveFocus(target: HTMLElement, preventScroll = true): void {
  if (intact(target).tabIndex < 0) intact(target).tabIndex = -1;
  intact(target).focus({ preventScroll });
}

/** Returns what finds the same control in the same row, or else the start of the next row or the one before. */
function noteRows(held: Element, frame: Element): () => HTMLElement | undefined {
  const row = rowAround(held, frame);
  if (!row) return () => undefined;
  const siblings = [...intact(intact(row).parentElement as Element).children];
  const at = siblings.indexOf(row);
  const keys = [
    ...siblings.slice(at, at + NEIGHBOURS + 1),
    ...siblings.slice(Math.max(0, at - NEIGHBOURS), at).reverse(),
  ].map(keyOf);
  const controlsIn = (other: Element): HTMLElement[] => [
    ...intact(other).querySelectorAll<HTMLElement>(held.localName),
  ];
  const place = controlsIn(row).indexOf(held as HTMLElement);
  const { localName } = intact(row);

  return () => {
    const rows = new Map(
      [...intact(frame).querySelectorAll(localName)].reverse().map((other) => [keyOf(other), other]),
    );
    const found = keys.map((key) => rows.get(key));
    const nearest = found.find(Boolean);
    // Where rows cannot be told apart, the same control would be that of another record.
    const isSameRow = found[0] && keys.lastIndexOf(keys[0] as string) === 0;
    return nearest && ((isSameRow && controlsIn(nearest)[place]) || startOf(nearest));
  };
}

/**
 * Call it when `trigger` loads more rows, and what it returns with the first of them. That takes the focus if the
 * keyboard was used, or if the focus has gone with the trigger; but not from someone who has moved on.
 */
export function followToNewRows(trigger: Element): (row?: Element | null) => void {
  const held = hasFocus(trigger) ? document.activeElement : null;
  const isByKeyboard = held?.matches(":focus-visible");
  return (row) => {
    const { activeElement, body } = document;
    const isLost = activeElement === body;
    const hasStayed = activeElement === held || (held?.id && activeElement?.id === held.id);
    if (row && held && (isLost || (isByKeyboard && hasStayed)))
      giveFocus(row.matches("a[href]") ? (row as HTMLElement) : startOf(row), !isByKeyboard);
  };
}
