/** The way to the server: which form is sent, and which frame answers. */
export interface Channel {
  readonly form: HTMLFormElement;
  readonly frame: Element | null;
  readonly frameId: string;
  /** Whether the markup has all that a search needs. */
  readonly isComplete: boolean;
  /** False for a list that is filtered on the page. */
  readonly hasServer: boolean;
  /** Submits the form for a search that the session has started. */
  submit(): void;
  /** Submits the form as Enter does. Returns false if Enter in the field would not submit this form. */
  submitAsEnter(): boolean;
}
