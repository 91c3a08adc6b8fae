import type { Connection } from "./connection.js";

/** Dismissing an on-screen keyboard takes the focus from the field, and gives it to nothing. */
export function isKeyboardDismissal({ relatedTarget }: FocusEvent): boolean {
  return !relatedTarget && matchMedia("(any-pointer: coarse)").matches;
}

/** Calls back when the user leaves the elements that `isInside` accepts, by key, click or tap. */
export function onLeave(
  connection: Connection,
  isInside: (target: EventTarget | null) => boolean,
  left: () => void,
): void {
  connection.on(document, "focusout", (event) => {
    const { target, relatedTarget } = event;
    // When the window loses the focus, the field stays the active element, and the user has not left it.
    const hasMoved = isInside(target) && !isInside(relatedTarget) && document.activeElement !== target;
    if (hasMoved && !isKeyboardDismissal(event)) left();
  });
  // A touch counts only on `pointerup`, because it may be the start of a scroll, which never fires that event.
  connection.on(document, ["pointerdown", "pointerup"], ({ type, pointerType, target }) => {
    if ((type === "pointerup") === (pointerType === "touch") && !isInside(target)) left();
  });
}
