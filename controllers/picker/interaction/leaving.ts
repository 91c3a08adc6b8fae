import type { Connection } from "../../core/connection.js";
import { hasFocus, isWithin } from "../../core/dom.js";
import { onLeave } from "../../core/leaving.js";
import { delay } from "../../core/timing.js";
import type { PickerWidget } from "../model/picker_widget.js";
import { holdsUsersText } from "../model/states.js";
import type { Picker } from "./picker.js";
import { submitButtonOf } from "./text/save_gate.js";

const BUTTON = "a,:is(button,[type=button],[type=submit],[type=image]):enabled";

/**
 * Has the picker finish its text when the user leaves it. If they press a button, that waits for the click: a new chip
 * could move the button away from under their finger, and the button may save the form, which treats the text in its own
 * way. Returns a function for other ways of leaving.
 */
export function onLeaveAfterClick(
  connection: Connection,
  { root }: PickerWidget,
  picker: Picker,
  isInside: (target: EventTarget | null) => boolean,
): () => void {
  let pressed: Element | null = null;
  const leave = (): void => {
    if (!pressed) picker.leave();
  };

  function clicked(event: Event): void {
    // Any other button's handler gets the finished form, unless that would drop text which the handler may yet submit.
    if (!submitButtonOf(event) && !picker.text.namesNothing) picker.leave();
    else delay(0, connection.signal, () => (isKeptBySave() ? undefined : picker.leave()));
  }

  function isKeptBySave(): boolean {
    return hasFocus(root) && (picker.state === "asking" || picker.state === "failed");
  }

  function notePress(event: MouseEvent): void {
    const { type, target, button } = event;
    const wasPressed = pressed;
    if (type === "pointerup" && !button && isWithin(wasPressed, target)) return;
    const isOutside = type === "pointerdown" && holdsUsersText(picker.state) && !isInside(target);
    pressed = isOutside ? (target as Element).closest?.(BUTTON) : null;
    if (!wasPressed || type === "pointerdown") return;
    if (type === "click") clicked(event);
    else if (type === "pointerup" || !hasFocus(root)) picker.leave();
  }

  connection.on(window, ["pointerdown", "pointerup", "pointercancel", "click"], notePress, true);
  onLeave(connection, isInside, leave);
  return leave;
}
