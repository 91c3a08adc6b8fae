import { hasFocus, setAttribute } from "../shared/dom.js";
import { toQuery } from "../shared/text.js";

// Where the field has it, `live-search` searches for this and not for the field's text.
const QUERY = "data-live-search-query";

/** The picker's text. It is either the label of what is picked, which is no query, or what the person has typed. */
export class PickerField {
  readonly input: HTMLInputElement;
  isTyped = false;

  constructor(input: HTMLInputElement) {
    this.input = input;
  }

  get query(): string {
    return toQuery(this.input.getAttribute(QUERY) ?? this.input.value);
  }

  showLabel(label: string): void {
    this.isTyped = false;
    // Writing moves the caret.
    if (this.input.value !== label) this.input.value = label;
    setAttribute(this.input, QUERY, "");
  }

  /** So that typing replaces it. */
  selectLabel(): void {
    if (!this.isTyped && hasFocus(this.input)) this.input.select();
  }

  /** The text is the person's. `query` is the part of it to search for, if that is not all. */
  markTyped(query?: string): void {
    this.isTyped = true;
    setAttribute(this.input, QUERY, query);
  }
}
