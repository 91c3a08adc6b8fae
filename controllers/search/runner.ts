import type { FieldOwner } from "../widget/boundaries.js";

/** An object that carries out the controller's actions, and reacts when its values change. */
export interface Runner extends FieldOwner {
  /** Applies the values that are not simply read at each use. */
  applyValues(): void;
  /** Checks the field's text again after the length limits or the disabled value have changed. */
  limitsChanged(): void;
  buildSurface(): void;
}
