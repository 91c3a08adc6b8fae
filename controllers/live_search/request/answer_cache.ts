const MAX_ENTRIES = 100;
// An answer is held twice, as text and in the response that Turbo's events carry: about 8 MB at most.
const MAX_CHARACTERS = 2_000_000;

/** Answers by URL. The one stored longest ago leaves first; every use is checked, and so stored again. */
export class AnswerCache<Entry extends { body: string }> {
  readonly #entries = new Map<string, Entry>();
  #characters = 0;

  get(url: string): Entry | undefined {
    return this.#entries.get(url);
  }

  /** Without an entry, forgets the URL. */
  set(url: string, entry?: Entry): void {
    this.#delete(url);
    if (!entry || entry.body.length > MAX_CHARACTERS) return;

    this.#entries.set(url, entry);
    this.#characters += entry.body.length;
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= MAX_ENTRIES && this.#characters <= MAX_CHARACTERS) break;
      this.#delete(oldest);
    }
  }

  #delete(url: string): void {
    this.#characters -= this.#entries.get(url)?.body.length ?? 0;
    this.#entries.delete(url);
  }
}
