import type { PickerWidget } from "../../model/picker_widget.js";

// A picker's options may depend on another picker whose own text is still being looked up. Until that has ended, nobody
// knows which options the first one has.

const running = new Map<Element, { ended: Promise<void>; end(): void }>();

/** Notes whether the picker of this control is looking up its text. */
export function noteLookup(control: Element, isRunning: boolean): void {
  if (!isRunning) {
    running.get(control)?.end();
    running.delete(control);
  } else if (!running.has(control)) {
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    running.set(control, { ended, end });
  }
}

/** Resolves after the lookups of the pickers that this one depends on. It is undefined if there are none. */
export function lookupsAbove({ dependencies }: PickerWidget): Promise<unknown> | undefined {
  const awaited = running.size ? dependencies.flatMap((control) => running.get(control)?.ended ?? []) : [];
  return awaited.length ? Promise.all(awaited) : undefined;
}
