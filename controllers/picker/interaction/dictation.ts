import type { PickerWidget } from "../model/picker_widget.js";
import { holdsUsersText } from "../model/states.js";
import type { Picker } from "./picker.js";

/** Treats dictated text as typed text. `voice-search` writes to the field without firing an `input` event. */
export function followDictation(widget: PickerWidget, picker: Picker): void {
  widget.onWidget("voice-search:start", () => picker.open());
  // Nothing is searched for until the words are final.
  widget.onWidget("voice-search:interim", () => picker.enter("leftover"));
  widget.onWidget("voice-search:result", () => picker.edited("voice"));
  widget.onWidget("voice-search:error", ({ detail }) =>
    picker.enter(holdsUsersText(picker.state) ? "leftover" : "browsing", detail.message),
  );
  widget.onWidget("voice-search:end", () => {
    if (picker.state === "leftover")
      picker.enter(widget.input.value === picker.picks.label ? "browsing" : "typing", picker.notice);
  });
}
