import type { Choice } from "./choice.js";

/** The form control that holds a picker's value. The picker always shows this control's value. */
export interface Holder {
  /** The element that the form submits, and that fires `input` and `change`. */
  readonly control: HTMLInputElement | HTMLSelectElement;
  /** The picks, in the order in which they were made. Setting them fires no event. */
  picks: Choice[];
  readonly isMultiple: boolean;
  /** Whether a blank option with a text, such as "None", can be chosen. */
  readonly takesBlank: boolean;
  /** Whether the control may be left without a value. A drop-down that has no blank option may not. */
  readonly canBeEmptied: boolean;
  /** Whether typing highlights the first match. */
  readonly highlightsMatch: boolean;
  /** Whether erasing the text empties the value at once, and not only when the field is left. */
  readonly emptiesOnErase: boolean;
  /** Selects a blank option that the user has chosen. */
  chooseBlank(choice: Choice): void;
}

/** The callbacks through which a holder reports changes that its picker did not make. */
export interface HolderDelegate {
  /** The control may have changed. */
  changed(): void;
  /** The form was reset, which discards any typed text. */
  restored(): void;
  /** The browser has restored a control that the picks depend on, but not the picks. */
  outdated(): void;
}
