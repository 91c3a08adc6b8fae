/** The values of a list that have yet to become picks. They stand at the start of the field, and the user types on. */
export class ValueQueue {
  /** The values that have not been looked at, with the next one first. */
  readonly waiting: string[];
  /** The values that could not be taken. */
  readonly refused: string[] = [];
  /** The values that were ended with Enter. */
  readonly entered: Set<string>;
  /** Whether the options are shown again when all values have been taken. */
  reopens = true;
  readonly #input: HTMLInputElement;
  #shown = "";

  constructor(input: HTMLInputElement, values: string[], entered: Set<string>) {
    this.#input = input;
    this.waiting = values;
    this.entered = entered;
  }

  get values(): string[] {
    return [...this.refused, ...this.waiting];
  }

  /** Whether the user has left the values as they are, and has at most added text after them. */
  get isIntact(): boolean {
    return this.#input.value.startsWith(this.#shown);
  }

  /** What the user has typed after the values. */
  get tail(): string {
    return this.#input.value.slice(this.#shown.length);
  }

  show(tail: string = this.tail): void {
    this.#shown = this.values.map((value) => `${value}, `).join("");
    this.#input.value = this.#shown + tail;
  }
}
