import type { Control } from "../../core/control_changes.js";
import { changeTo } from "../../core/control_changes.js";
import { intact } from "../../core/forms.js";
import { servedText } from "./served_text.js";

/** Remembers what the user has ticked, chosen and typed in the results, and which control has the focus, row by row. */
export class Entries {
  readonly #container: Element;
  readonly #states = new Map<string, object>();
  readonly #controls: Element[] = [];
  readonly #focused?: string;

  /** `isTheirs` says whether a control keeps the user's changes. If not, it takes the value that the server sends. */
  constructor(container: Element, isTheirs: (control: HTMLInputElement) => boolean) {
    this.#container = container;
    for (const control of this.#all) {
      const state = changeTo(control);
      if (state && isTheirs(control)) {
        this.#states.set(identify(control), state);
        this.#controls.push(control);
      }
      if (control === document.activeElement) this.#focused = identify(control);
    }
  }

  areWithin(element: Element): boolean {
    return this.#controls.some((control) => intact(element).contains(control));
  }

  restore(): void {
    for (const control of this.#states.size || this.#focused ? this.#all : []) {
      const identity = identify(control);
      const state = Object.entries(this.#states.get(identity) ?? {});
      // Set only what differs, because setting a value moves the caret.
      for (const [name, value] of state)
        if (Reflect.get(control, name) !== value) Reflect.set(control, name, value);
      if (identity === this.#focused) control.focus({ preventScroll: true });
    }
  }

  get #all(): Control[] {
    return [...intact(this.#container).querySelectorAll<Control>("input,textarea,option")];
  }
}

export function controlName(control: Element): string | null | undefined {
  return control.closest("input,textarea,select")?.getAttribute("name");
}

function isBox({ type }: Control): boolean {
  return type === "checkbox" || type === "radio";
}

// A control is identified by its row's id, or else by the text that the server gave the row. A box in a list such as
// ids[] needs only its name and value.
function identify(control: Control): string {
  const around = control.closest("[id],tr,li");
  const row = around && intact(around);
  const choice = (isBox(control) || control.matches("option")) && control.value;
  const name = controlName(control);
  return [
    name,
    choice,
    (isBox(control) && name?.endsWith("[]")) || row?.id || (around && servedText(around)),
  ].join();
}
