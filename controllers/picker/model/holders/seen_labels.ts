import type { Choice } from "../choice.js";

// These labels outlive a controller's connection, because the history entries that need them do too.
const onThisSite = new Map<string, Choice>();

/** A URL or a snapshot brings back a value without its label. This remembers the labels that a picker has shown. */
export class SeenLabels {
  readonly #own = new Map<string, Choice>();
  readonly #scope: () => string;

  /** Pickers with the same `scope` list the same records, so they share the labels that they have seen. */
  constructor(scope: () => string) {
    this.#scope = scope;
  }

  remember({ value, label, image, isNew }: Choice): void {
    if (!label || isNew) return;
    const seen = { value, label, image };
    this.#own.set(value, seen);
    onThisSite.set(`${this.#scope()} ${value}`, seen);
  }

  /** Returns the choice for a value. If no label is known, the value is used as the label. */
  recall(value: string): Choice {
    return this.#own.get(value) ?? onThisSite.get(`${this.#scope()} ${value}`) ?? { value, label: value };
  }
}
