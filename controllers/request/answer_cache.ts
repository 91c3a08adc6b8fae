const MAX_ENTRIES = 100;
// An answer is held twice, as text and in the response that Turbo's events carry, so this is about 8 MB at most.
const MAX_CHARACTERS = 2_000_000;

/**
 * Caches answers by URL, and drops the oldest first. An answer in use stays, because each use is checked with the
 * server, which stores it again.
 */
export class AnswerCache<Entry extends { body: string }> {
  readonly #entries = new Map<string, Entry>();
  #characters = 0;

  get(url: string): Entry | undefined {
    return this.#entries.get(url);
  }

  /** Stores the entry, or forgets the URL if no entry is given. */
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
