import { findOwnPart, type PickerWidget } from "../../model/picker_widget.js";
import type { StandIn } from "./stand_in.js";

/** A `pickName` picker has no select to stand in for. Its field is labelled and validated as any input is. */
export class OwnField implements StandIn {
  readonly box: Element;
  readonly #widget: PickerWidget;

  constructor(widget: PickerWidget) {
    this.#widget = widget;
    this.box = widget.root;
  }

  // Text without a pick must not satisfy `required`. The message is the browser's own for an empty select, so it is in
  // the user's language.
  textChanged(): void {
    const { input, root } = this.#widget;
    const hasValue = !!(findOwnPart(root, "value") as HTMLInputElement | undefined)?.value;
    const emptySelect = Object.assign(document.createElement("select"), { required: input.required });
    input.setCustomValidity(input.value && !hasValue ? emptySelect.validationMessage : "");
  }
}
