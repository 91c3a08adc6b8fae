import { ensureId, forgetId } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import { servedText } from "./served_text.js";

const ROW = "tr,li,article,[role=row],[role=listitem]";

/** The row of the list that an element stands in: the outermost, as a row may hold a menu that is a list too. */
export function rowAround(element: Element, list: Element): Element | undefined {
  let row: Element | undefined;
  let lookalike: Element | undefined;
  for (let at: Element | null = element; at && at !== list; at = intact(at).parentElement) {
    const { className, localName, nextElementSibling, previousElementSibling } = intact(at);
    const isLike = (other: Element | null): boolean =>
      !!other && intact(other).localName === localName && intact(other).className === className;
    if (intact(at).matches(ROW)) row = at;
    if (at !== element && (isLike(nextElementSibling) || isLike(previousElementSibling))) lookalike = at;
  }
  return row ?? lookalike;
}

/** Identifies a row across answers: by its id, or else by its links, form actions and boxes, or else by its text. */
export function keyOf(row: Element): string {
  const own = intact(row);
  const marks = [
    ...own.querySelectorAll("a[href],form[action],input:is([type=checkbox],[type=radio])[value]"),
  ].map((part) => ["href", "action", "value"].map((name) => intact(part).getAttribute(name)).join(""));
  return own.id || marks.join(" ") || servedText(row);
}

/**
 * A morph pairs rows without ids by position, so it would turn a row into the next one when a row above is removed.
 * This gives each row and its new copy in `next` the same temporary id. With `isStrict`, a row that has no new copy is
 * not reused for another. Returns a function that removes the ids.
 */
export function pairRows(current: Element, next: Element, isStrict: boolean): () => void {
  const incomingRows = byKey(next);
  for (const [key, [row, another]] of byKey(current)) {
    const [incoming, anotherIncoming] = incomingRows.get(key) ?? [];
    if (!row || another || anotherIncoming) continue;
    if (incoming) incoming.id = ensureId(row);
    else if (isStrict) ensureId(row);
  }
  return () => {
    for (const row of intact(current).querySelectorAll(`:is(${ROW}):not([data-highlighted])`)) forgetId(row);
  };
}

function byKey(list: Element): Map<string, Element[]> {
  const rows = new Map<string, Element[]>();
  for (const row of intact(list).querySelectorAll(`:is(${ROW}):not([id])`)) {
    const key = keyOf(row);
    rows.set(key, [...(rows.get(key) ?? []), row]);
  }
  return rows;
}
