import { Connection } from "../core/connection.js";
import { intact } from "../core/forms.js";
import { TURBO } from "./events.js";
import { turbo, visit } from "./session.js";

/** Makes a form look as it does while Turbo submits it. Returns a function that undoes this. */
export function showSubmitting(form: HTMLFormElement, button: HTMLElement | null): () => void {
  const look = turbo()?.config?.forms.submitter ?? {
    beforeSubmit: (submitter) => submitter.toggleAttribute("disabled", true),
    afterSubmit: (submitter) => submitter.toggleAttribute("disabled", false),
  };
  const hadFocus = document.activeElement === button;
  const undoText = button && showSubmitsWith(button);
  intact(form).ariaBusy = "true";
  if (button) look.beforeSubmit(button);

  return () => {
    intact(form).ariaBusy = null;
    undoText?.();
    if (button) look.afterSubmit(button);
    if (hadFocus && document.activeElement === document.body) button?.focus({ preventScroll: true });
  };
}

function showSubmitsWith(button: HTMLElement): (() => void) | undefined {
  const text = button.dataset.turboSubmitsWith;
  const name = button instanceof HTMLInputElement ? "value" : "innerHTML";
  const before = Reflect.get(button, name);
  if (!text) return undefined;
  Reflect.set(button, name, text);
  return () => Reflect.set(button, name, before);
}

/** Stops each link and each visit that would leave, and hands over a function that goes there later. */
export function deferVisits(connection: Connection, deferred: (leave: () => void) => void): void {
  connection.on(
    window,
    "click",
    (event) => {
      const link = (event.target as Element).closest?.<HTMLAnchorElement>(
        "a[href]:not([download],[target=_blank],[href^='#'])",
      );
      if (!link?.protocol.startsWith("http") || event.metaKey || event.ctrlKey || event.shiftKey) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      deferred(() => (link.isConnected ? link.click() : visit(link.href)));
    },
    true,
  );
  document.addEventListener(
    "turbo:before-visit",
    (event) => {
      const { url } = (event as CustomEvent<{ url: string }>).detail;
      if (url === location.href) return;
      event.preventDefault();
      deferred(() => visit(url));
    },
    { signal: connection.signal },
  );
}

/**
 * Submits a form, and leaves once the server has accepted it, in place of showing the answer. Leaving any sooner would
 * abort the request. The user stays to see a refusal, and a form that Turbo does not handle leads to its own answer.
 */
export function leaveAfterSubmitting(form: HTMLFormElement, submit: () => void, leave: () => void): void {
  const connection = new Connection(form);
  connection.on(form, TURBO.responded, (event) => {
    if (event.target !== form || !event.detail.fetchResponse.response.ok) return;
    event.preventDefault();
    turbo().cache.clear();
    // Turbo has ended the submission by the next task.
    setTimeout(leave);
  });
  connection.on(form, TURBO.submitEnded, () => connection.abort());
  submit();
  // If this submission never begins, a later one must not lead away.
  connection.on(form, "submit", () => connection.abort());
}
