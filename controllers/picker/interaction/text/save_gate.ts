import type { Connection } from "../../../core/connection.js";
import { intact } from "../../../core/forms.js";
import { sharePageWatcher } from "../../../core/page_watcher.js";
import { isSearchForm } from "../../../widget/form_fills.js";
import type { PickerState } from "../../model/states.js";
import { HeldSave } from "./held_save.js";

const SUBMIT_BUTTON = "button:not([type=button],[type=reset]),input:is([type=submit],[type=image])";

/** A picker that is in use, and so may hold text that is not a pick yet. */
export interface Unsaved {
  readonly form: HTMLFormElement | null;
  readonly state: PickerState;
  /** Starts to turn the text into a pick. If a save is held for this picker, the picker must release or cancel it. */
  finishBeforeSaving(): void;
  cancel(): void;
}

const inUse = new Set<Unsaved>();

/** Keeps the picker's form from being sent with text that is not a pick, for as long as the connection lasts. */
export function guardSaves(connection: Connection, picker: Unsaved): void {
  inUse.add(picker);
  connection.onEnd(() => inUse.delete(picker));
  sharePageWatcher(connection, listen);
}

export function submitButtonOf({ target }: Event): HTMLButtonElement | null {
  return (target as Element).closest?.(SUBMIT_BUTTON);
}

function listen(page: Connection): void {
  // The click is intercepted too, because the browser checks `required` before it fires `submit`.
  page.on(
    window,
    "click",
    (event) => {
      const button = submitButtonOf(event);
      if (button?.form) intercept(event, button.form, button);
    },
    true,
  );
  page.on(
    window,
    "submit",
    (event) => intercept(event, event.target as HTMLFormElement, event.submitter as HTMLButtonElement | null),
    true,
  );
}

function intercept(event: Event, form: HTMLFormElement, button: HTMLButtonElement | null): void {
  const pickersOfForm = (): Unsaved[] => [...inUse].filter((picker) => picker.form === form);
  const pickers = pickersOfForm();
  if (isSearchForm(form)) {
    // A pick that comes later runs the search again. Without a button, this is a search that the kit has started.
    if (button) for (const picker of pickers) picker.finishBeforeSaving();
  } else if (button?.formNoValidate) {
    HeldSave.of(form)?.cancel();
    for (const picker of pickers) picker.finishBeforeSaving();
    for (const picker of pickersOfForm()) picker.cancel();
  } else if (pickers.length) {
    const save = new HeldSave(form, pickers);
    for (const picker of pickers) if (save.waitsFor(picker)) picker.finishBeforeSaving();
    if (save.letThrough()) return;
    event.preventDefault();
    event.stopPropagation();
    save.hold(button, {
      // A pick may have made a picker that depends on it look up its own text again.
      unfinished: () => pickersOfForm().filter(({ state }) => state === "resolving"),
      send() {
        if (event.type === "click" && button?.isConnected) button.click();
        else intact(form).requestSubmit(button?.isConnected ? button : null);
      },
    });
  }
}
