import { ensureId, forgetId } from "../../shared/dom.js";
import { intact } from "../../shared/forms.js";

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

/** What a row is known by from one answer to the next: its id, where it leads and what it ticks, or else its text. */
export function keyOf(row: Element): string {
  const own = intact(row);
  const marks = [
    ...own.querySelectorAll("a[href],form[action],input:is([type=checkbox],[type=radio])[value]"),
  ].map((part) => ["href", "action", "value"].map((name) => intact(part).getAttribute(name)).join(""));
  return own.id || marks.join(" ") || (own.textContent ?? "");
}

/**
 * A morph pairs rows without ids by position, and so would turn a row into the next when one above it has gone. This
 * lends an id to each row and its twin in `next`. With `isStrict`, a row that has none is replaced. Returns the undo.
 */
export function pairRows(current: Element, next: Element, isStrict: boolean): () => void {
  const twins = byKey(next);
  for (const [key, [row, another]] of byKey(current)) {
    const [twin, anotherTwin] = twins.get(key) ?? [];
    if (!row || another || anotherTwin) continue;
    if (twin) twin.id = ensureId(row);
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
