import { intact } from "../../core/forms.js";
import type { Trigger } from "../../request/failure.js";
import { isToken } from "../results/confirmation.js";

// These attributes decide which request a link, a form or a button makes.
const DECISIVE = [
  "href",
  "action",
  "method",
  "formaction",
  "formmethod",
  "type",
  "name",
  "value",
  "data-turbo-method",
];

/**
 * Remembers a link, a form or a submit button by the request that it makes. A new render of the list may replace the
 * element with an equal one, and a morph may turn it into the control of another row.
 */
export function triggerOf(control: Element): Trigger {
  const { localName } = intact(control);
  const request = describe(control);
  const isSame = (other: Element): boolean => intact(other).isConnected && describe(other) === request;

  const find = (): HTMLElement | undefined => {
    const same = isSame(control) ? [control] : [...document.querySelectorAll(localName)].filter(isSame);
    // Equal forms may still differ in what the user has entered.
    if (same.length === 1 || localName === "a") return same[0] as HTMLElement | undefined;
  };
  const use = (): boolean => {
    const found = find();
    if (found instanceof HTMLFormElement) intact(found).requestSubmit();
    else found?.click();
    return !!found;
  };
  return { find, use };
}

function describe(control: Element): string {
  const form = control instanceof HTMLFormElement ? control : (control as HTMLButtonElement).form;
  const hidden = form ? [...intact(form).querySelectorAll<HTMLInputElement>("input[type=hidden]")] : [];
  const parts = [control, form ?? control, ...hidden.filter((input) => !isToken(input))];
  return JSON.stringify(parts.map((part) => DECISIVE.map((name) => intact(part).getAttribute(name))));
}
