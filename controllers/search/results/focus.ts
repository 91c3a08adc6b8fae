import { hasFocus, isWithin } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import { boundaryAround, controlBehind } from "../../widget/boundaries.js";
import { keyOf, rowAround } from "./rows.js";

// How many rows are noted on each side of the focused row. The same write may remove the nearest ones too.
const NEIGHBOURS = 5;

/**
 * Call it after the frame has changed. Firefox throws away the layout boxes around an inline frame, and until the next
 * paint it sends keys to the body because the field has no box. `checkVisibility()` makes it build the boxes now.
 */
export function keepKeysInField(): void {
  queueMicrotask(() => document.activeElement?.checkVisibility());
}

/**
 * Call it before the frame changes, and call the function that it returns afterwards. If the focused element is gone,
 * its new copy takes the focus. Without one, the focus goes to the nearest row if `isSameList`, or else to the list's
 * start.
 */
export function holdFocus(frame: HTMLElement, isSameList = false): () => void {
  if (!hasFocus(frame)) return () => {};
  const focused = document.activeElement as Element;
  const control = controlBehind(focused);
  const held = (control && isWithin(frame, control) ? control : focused) as HTMLInputElement;
  const { selectionStart, selectionEnd } = held;
  const findInRows = isSameList ? noteRows(held, frame) : undefined;

  return () => {
    if (document.activeElement !== document.body) return;
    // Without an id, only a link is matched by its markup. An identical button could be the Delete of another row.
    const namesake = [...intact(frame).querySelectorAll<HTMLInputElement>(held.localName)].find((element) =>
      held.id ? element.id === held.id : element === held || (held.matches("a") && element.isEqualNode(held)),
    );
    giveFocus(namesake ?? findInRows?.() ?? startOf(frame));
    if (typeof selectionStart === "number" && typeof namesake?.selectionStart === "number")
      namesake.setSelectionRange(selectionStart, selectionEnd);
  };
}

/**
 * Finds the element to focus at the start of a list or a row. If the whole list or row had the focus, a screen reader
 * would read all of it at once.
 */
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

/** Returns a function that finds the same control in the same row, or else the start of the next or previous row. */
function noteRows(held: Element, frame: Element): () => HTMLElement | undefined {
  const row = rowAround(held, frame);
  if (!row) return () => undefined;
  const siblings = [...intact(intact(row).parentElement as Element).children];
  const at = siblings.indexOf(row);
  const keys = [
    ...siblings.slice(at, at + NEIGHBOURS + 1),
    ...siblings.slice(Math.max(0, at - NEIGHBOURS), at).reverse(),
  ].map(keyOf);
  // The controls of a nested widget are counted apart, because a new row may not have them until its script has run.
  const controlsIn = (other: Element): HTMLElement[] =>
    [...intact(other).querySelectorAll<HTMLElement>(held.localName)].filter(
      (control) => !boundaryAround(control) === !boundaryAround(held),
    );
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
 * Call it when `trigger` loads more rows, and pass the first new row to the function that it returns. That row takes
 * the focus if the keyboard was used or the focus was lost with the trigger, unless the user has moved the focus
 * elsewhere.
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
