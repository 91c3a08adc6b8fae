import type { Pick } from "../pick.js";

/** The form control that holds a picker's value. The picker keeps no copy: it shows what this has. */
export interface Holder {
  /** What the form sends, and what fires `input` and `change`. */
  readonly control: HTMLInputElement | HTMLSelectElement;
  /** Setting them fires nothing. */
  picks: Pick[];
  readonly isMultiple: boolean;
  /** Whether typing highlights the first match. */
  readonly highlightsMatch: boolean;
  /** Whether erasing the text empties the value at once, and not only when the field is left. */
  readonly emptiesOnErase: boolean;
  /** Gives the field the control's name, state and validity. */
  describeField(): void;
}

/** How a holder tells its picker what others have done. */
export interface HolderDelegate {
  /** The control may have changed. */
  changed(): void;
  /** The form was put back, which ends any typing. */
  restored(): void;
}
