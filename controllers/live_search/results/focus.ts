import { hasFocus } from "../../shared/dom.js";

/**
 * Call it after the frame has changed. Firefox throws away the boxes around an inline frame, and until the next paint
 * sends keys to the body because the field has none. Asking after the box makes it build them now.
 */
export function keepKeysInField(): void {
  queueMicrotask(() => document.activeElement?.checkVisibility());
}

/**
 * Call it before the frame changes, and what it returns after. If the element with the focus is gone, its successor
 * takes it, or else the start of the results: on the frame itself, a screen reader would read them all in one run.
 */
export function holdFocus(frame: HTMLElement): () => void {
  const held = hasFocus(frame) && document.activeElement;

  return () => {
    if (!held || document.activeElement !== document.body) return;
    // A button's like may be the Delete of another row.
    const namesakes = [...frame.querySelectorAll<HTMLElement>(held.localName)].filter((element) =>
      held.id ? element.id === held.id : held.matches("a") && element.isEqualNode(held),
    );
    const start =
      frame.querySelector<HTMLElement>(":is(td,li) a[href]") ??
      frame.querySelector<HTMLElement>("h1,h2,h3,h4,a[href],p,li,td");
    const target = namesakes[0] ?? start ?? frame;
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus({ preventScroll: true });
  };
}
