import { TURBO } from "../../turbo/events.js";
import { onMorph } from "../../turbo/morphing.js";
import { findOwnPart, OWN_MARKER, type PickerWidget } from "../model/picker_widget.js";
import type { Picker } from "./picker.js";

/** Protects a server-rendered field from morphs, as the server's new copy lacks the typed text, chips and open list. */
export function guardFromMorphs(widget: PickerWidget, picker: Picker): void {
  const { root } = widget;
  const isDrawnHere = (element: Element, incoming?: Element): boolean => {
    const name = element.getAttribute(OWN_MARKER);
    if (!incoming) return widget.made.has(element);
    if (name) return name !== "value" && incoming.getAttribute(OWN_MARKER) === name;
    return (
      picker.state !== "closed" &&
      element === picker.popup.panel.element &&
      incoming.localName === element.localName
    );
  };

  widget.on(root, TURBO.willMorph, (event) => {
    if (isDrawnHere(event.target as Element, event.detail.newElement)) event.preventDefault();
  });
  onMorph(widget, root, (incoming) => {
    // The ids are copied to the new markup, because a morph does not pair an element with an id with one that has none.
    for (const name of ["input", "list", "chips"] as const) {
      const copy = findOwnPart(incoming, name);
      const id = findOwnPart(root, name)?.id;
      if (copy && id) copy.id ||= id;
    }
    const [frame, copy] = [widget.frame, incoming.querySelector("turbo-frame")];
    if (frame && copy?.id === frame.dataset.liveSearchId && copy) copy.id = frame.id;
    return () => picker.follow();
  });
}
