import type { Failure } from "./failure.js";
import { canRetry } from "./failure.js";

/** The failure of a load that leaves the search as it is, such as "Load more" or Delete. */
export interface SideFailure extends Failure {
  /** What was being loaded. Another load of the same subject ends the failure. */
  subject: unknown;
  /** True if the load only completes the list. It may then be repeated without the user's asking. */
  isResumable: boolean;
  /** Whether the failure still concerns what is on the page. */
  lasts(): boolean;
  retry(isAsked: boolean): void;
}

/** The loads beside a search that have failed, and have not been started again. */
export class SideFailures {
  readonly #changed: () => void;
  #all: SideFailure[] = [];
  /** The failures of a list that a search is about to replace. They are shown again if that list stays. */
  #paused: SideFailure[] = [];

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** The one to show. A failed action comes before a list that is only incomplete. */
  get current(): SideFailure | undefined {
    const active = this.#active.reverse();
    return active.find(({ isResumable }) => !isResumable) ?? active[0];
  }

  add(failure: SideFailure): void {
    this.#all.push(failure);
    this.#keep(() => true);
  }

  /** Call it when a load of this subject starts. */
  forget(subject: unknown): void {
    this.#keep((failure) => failure.subject !== subject);
  }

  /** Call it when the user asks for something new. A failed action is then no longer offered for a retry. */
  dismiss(): void {
    this.#keep(({ isResumable }) => isResumable);
  }

  /** Call it when the list is about to be replaced. */
  pause(): void {
    this.#paused = this.#all.filter(({ isResumable }) => isResumable);
    this.#keep(() => true);
  }

  /** Call it when the list has been rendered or changed. */
  review(): void {
    this.#paused = [];
    this.#keep(() => true);
  }

  /** Repeats the current failure's load for the user. Returns false if there is no failure. */
  retry(): boolean {
    const { current } = this;
    if (current?.isResumable && !current.destination) this.resume();
    else current?.retry(true);
    return !!current;
  }

  /** Repeats every load that completes the list. */
  resume(): void {
    for (const failure of this.#active) if (failure.isResumable && canRetry(failure)) failure.retry(false);
  }

  get #active(): SideFailure[] {
    return this.#all.filter((failure) => !this.#paused.includes(failure));
  }

  #keep(isKept: (failure: SideFailure) => boolean): void {
    if (!this.#all.length) return;
    this.#all = this.#all.filter((failure) => isKept(failure) && failure.lasts());
    this.#changed();
  }
}
