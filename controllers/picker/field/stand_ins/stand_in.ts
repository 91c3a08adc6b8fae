/** Makes the field replace the control that holds the value: visually, for the focus and for screen readers. */
export interface StandIn {
  /** The element that the list is positioned against. */
  readonly box: Element;
  /** The control or its picks may have changed. */
  update?(): void;
  /** The field's text may have changed. */
  textChanged?(): void;
  /** The popup is about to be used. */
  preparePopup?(): void;
  /** The form was reset, so an earlier validation error no longer applies. */
  formReset?(): void;
}
