import { Connection } from "../core/connection.js";
import { hasFocus } from "../core/dom.js";
import { delay } from "../core/timing.js";

// A select forgets what was typed in it after a pause of this many milliseconds.
const TYPING_PAUSE = 1000;

let typedIn: Element | null = null;

/** Call it when the script arrives. It notes the element in which the user may be typing at that moment. */
export function noteTyping(): void {
  typedIn = navigator.userActivation?.isActive ? document.activeElement : null;
}

/**
 * Calls back at once, unless the user may be typing in the plain select. The keys so far are lost to a picker, which
 * would pick by the rest of the text. So the select keeps the keys until the typing pauses or the user moves on.
 */
export function whenNotTypedIn(select: HTMLSelectElement, connection: Connection, proceed: () => void): void {
  if (select !== typedIn || !hasFocus(select)) {
    proceed();
    return;
  }
  const waiting = new Connection(select);
  let stopTimer: (() => void) | undefined;
  const end = (): void => {
    typedIn = null;
    waiting.abort();
    proceed();
  };
  // The page gets no keys while the select's own list is open.
  const isOpen = (): boolean => CSS.supports("selector(:open)") && select.matches(":open");
  const wait = (): void => {
    stopTimer?.();
    stopTimer = delay(TYPING_PAUSE, waiting.signal, () => (isOpen() ? wait() : end()));
  };
  connection.onEnd(() => waiting.abort());
  waiting.on(select, "keydown", wait);
  waiting.on(select, "blur", end);
  wait();
}
