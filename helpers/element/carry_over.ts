const FIELD = "input:is([type=search],[type=text],:not([type]))";
const PICK = "[data-live-search-picker-target=value]";

/** Gives the new widget the text, the scope and the pick of the fallback or the widget that it replaces. */
export function carryText(from: Element, to: Element): void {
  const [old, field] = [from, to].map((root) => root.querySelector<HTMLInputElement>(FIELD));
  if (old && field) {
    // Typed text goes in `value`, so the controller searches for it. The server has already answered `defaultValue`.
    if (old.value !== old.defaultValue) field.value = old.value;
    else field.defaultValue ||= old.value;
    field.setSelectionRange(old.selectionStart, old.selectionEnd);
  }

  const chosen = from.querySelector<HTMLOptionElement>("option:checked:not([selected])");
  for (const option of to.querySelectorAll("option")) {
    if (option.value === chosen?.value) option.selected = true;
  }

  const [picked, pick] = [from, to].map((root) => root.querySelector<HTMLInputElement>(PICK));
  if (pick && pick.value === picked?.dataset.initial) {
    pick.dataset.initial = pick.value;
    pick.value = picked.value;
  }
}

/** Returns the focus to a slot's child that had it, and otherwise gives it to the widget. */
export function carryFocus(focused: HTMLElement, widget: Element): void {
  const field = widget.querySelector(FIELD) as HTMLInputElement;
  const trigger = widget.querySelector<HTMLElement>(".live-search__trigger");
  (focused.isConnected ? focused : (trigger ?? field)).focus();
  if (!trigger || !focused.matches(FIELD)) return;

  // The user was typing, so open the palette to let them go on. The timeout lets its controller connect first.
  setTimeout(() => {
    const { selectionStart, selectionEnd } = field;
    trigger.click();
    field.setSelectionRange(selectionStart, selectionEnd);
  });
}
