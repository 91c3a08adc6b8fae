import type { Connection } from "../core/connection.js";
import { TURBO } from "../turbo/events.js";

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

/** Calls back when remembered answers may no longer be true: after a visit, and at a write. */
export function onAnswersOutdated(connection: Connection, forget: () => void): void {
  connection.on(document, TURBO.visitStarted, forget);
  // Forget at both the start and the end of a write, because a search in between may or may not see the write.
  connection.on(document, [TURBO.submitStarted, TURBO.submitEnded], ({ detail }) => {
    if (!detail.formSubmission.isSafe) forget();
  });
}
