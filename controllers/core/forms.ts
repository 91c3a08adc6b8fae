const UNSHADOWED: ProxyHandler<HTMLFormElement> = {
  get(form, name): unknown {
    const value = Reflect.get(HTMLFormElement.prototype, name, form);
    return typeof value === "function" ? value.bind(form) : value;
  },
  set: (form, name, value): boolean => Reflect.set(HTMLFormElement.prototype, name, value, form),
};

/**
 * An element whose properties can be trusted. On a form, a control named `id` or `elements` takes the place of that
 * property. What this returns is for reading and calling only: it is not the element.
 */
export function intact<Kind extends Element>(element: Kind): Kind {
  return element instanceof HTMLFormElement ? (new Proxy(element, UNSHADOWED) as Element as Kind) : element;
}

/** Returns the form's controls, including those joined by a `form` attribute and form-associated custom elements. */
export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  return [...intact(form).elements] as HTMLInputElement[];
}

/** Reads the `name` attribute, because a custom element may have no `name` property. */
export function nameOf(control: Element): string {
  return control.getAttribute("name") ?? "";
}

/** Fires the events that follow a user's change to a control. */
export function fireChange(control: Element): void {
  for (const type of ["input", "change"])
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
}
