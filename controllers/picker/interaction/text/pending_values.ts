/** The values of a list that are still being looked up. They stand at the start of the field, and the user types on. */
export class PendingValues {
  values: string[] = [];
  /** The values that were ended with Enter. */
  readonly entered: Set<string>;
  /** Whether the options are shown again when all values have been taken. */
  reopens: boolean;
  readonly #input: HTMLInputElement;

  constructor(input: HTMLInputElement, entered: Set<string>, reopens: boolean) {
    this.#input = input;
    this.entered = entered;
    this.reopens = reopens;
  }

  /** Whether the user has left the values as they are, and has at most added text after them. */
  get areIntact(): boolean {
    return this.#input.value.startsWith(this.#text);
  }

  /** What the user has typed after the values. */
  get tail(): string {
    return this.#input.value.slice(this.#text.length);
  }

  show(values: string[], tail: string = this.tail): void {
    this.values = values;
    this.#input.value = this.#text + tail;
  }

  get #text(): string {
    return this.values.map((value) => `${value}, `).join("");
  }
}
