import { frameSelector } from "../../core/dom.js";
import { fireChange } from "../../core/forms.js";
import { afterPaint } from "../../core/timing.js";
import type { Choice } from "./choice.js";
import type { PickerWidget } from "./picker_widget.js";
import { IDENTIFIER } from "./settings.js";

// A picker with `createUrl` leaves a new record to a form of the app's. The server answers that form with a `pick` stream.

/** The row that loads the app's form for a record with this name, if the picker has such a form. */
export function recordFormRow(widget: PickerWidget, text: string): Choice | undefined {
  const { createUrl, createFrame, paramName } = widget.settings;
  if (!createUrl || !text) return undefined;

  function act(): void {
    const frame = document.querySelector(frameSelector(createFrame));
    const url = new URL(createUrl, document.baseURI);
    url.searchParams.set(paramName, text);
    if (frame) frame.setAttribute("src", url.href);
    else widget.warn(`createUrl needs a <turbo-frame> whose id is createFrame ("${createFrame}")`);
  }
  return { value: text, label: text, act };
}

/** Picks the options of a `<turbo-stream action="pick">` in the select that it targets, as the user would. */
export function pickFromStream(select: Element, content: DocumentFragment): void {
  const options = [...content.querySelectorAll("option")];
  if (!(select instanceof HTMLSelectElement) || !options.length) {
    console.error(
      `${IDENTIFIER}: a pick stream needs a <select> as its target, and an <option> in its template`,
      select,
    );
    return;
  }
  for (const option of options) {
    // A form reset must go back to the value that the page came with.
    option.defaultSelected = false;
    const known = [...select.options].find(({ value }) => value === option.value);
    (known ?? select.appendChild(option)).selected = true;
  }
  fireChange(select);
  // The app's form may be in a modal dialog, which keeps the focus until a later stream of this answer has removed it.
  afterPaint(() => select.focus());
}
