import type { Connection } from "../../../core/connection.js";
import { controlsOf, intact } from "../../../core/forms.js";
import { boundaryAround } from "../../../widget/boundaries.js";

const TEXT_TYPES = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

/** Enter submits a form without a button only if it has one text field. A picker's field must not count as another. */
export function keepImplicitSubmission(connection: Connection, field: HTMLInputElement): void {
  connection.on(window, "keypress", (event) => {
    const { form } = field;
    const target = event.target as HTMLInputElement;
    if (
      event.key !== "Enter" ||
      event.defaultPrevented ||
      !form ||
      !isTextField(target) ||
      target.form !== form
    )
      return;

    const controls = controlsOf(form);
    const fields = controls.filter(isTextField);
    const hasButton =
      controls.some(({ type }) => type === "submit") || intact(form).querySelector("[type=image]");
    if (hasButton || fields.filter((other) => !boundaryAround(other)).length > 1 || fields.length < 2) return;
    event.preventDefault();
    intact(form).requestSubmit();
  });
}

function isTextField(control: Element): boolean {
  return control instanceof HTMLInputElement && TEXT_TYPES.test(control.type);
}
