import { intact } from "../../shared/forms.js";

type Control = HTMLInputElement & HTMLOptionElement;

/** What a person has ticked, chosen and typed in the results, and where their focus is, by the row that it is in. */
export class Entries {
  readonly #container: Element;
  readonly #states = new Map<string, object>();
  readonly #controls: Element[] = [];
  readonly #focused?: string;

  /** `isTheirs` says whether a control's state is still the person's, and not the server's to say. */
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
      // Writing moves the caret.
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

function changeTo(control: Control): object | false {
  const { value, checked, selected } = control;
  if (isBox(control)) return checked !== control.defaultChecked && { checked };
  if (control.localName !== "option") return value !== control.defaultValue && { value };
  // Where no option is the default, the first is selected without anyone's doing.
  const isFallback = !control.index && !control.closest("select:is([multiple],:has([selected]))");
  return selected !== control.defaultSelected && !isFallback && { selected };
}

function isBox({ type }: Control): boolean {
  return type === "checkbox" || type === "radio";
}

// A row is known by its id, or else by its text. One of a list of boxes, such as ids[], is known by its value.
function identify(control: Control): string {
  const around = control.closest("[id],tr,li");
  const row = around && intact(around);
  const choice = (isBox(control) || control.matches("option")) && control.value;
  const name = controlName(control);
  return [name, choice, (isBox(control) && name?.endsWith("[]")) || row?.id || row?.textContent].join();
}
