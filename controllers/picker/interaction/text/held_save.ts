import { Connection } from "../../../core/connection.js";
import { TURBO } from "../../../turbo/events.js";
import { currentVisit } from "../../../turbo/session.js";
import { deferVisits, leaveAfterSubmitting, showSubmitting } from "../../../turbo/submissions.js";

interface Sender {
  /** The pickers that the save has to wait for after all. */
  unfinished(): object[];
  send(): void;
}

const held = new WeakMap<HTMLFormElement, HeldSave>();

/** A submission that waits for the lookups of its form's pickers. To the user, the form has been submitted already. */
export class HeldSave {
  readonly #form: HTMLFormElement;
  readonly #life: Connection;
  #awaited: Set<object>;
  #sender?: Sender;
  /** Goes where the user has wanted to go meanwhile. */
  #leave?: () => void;

  static of(form: HTMLFormElement | null): HeldSave | undefined {
    return form ? held.get(form) : undefined;
  }

  constructor(form: HTMLFormElement, pickers: object[]) {
    this.#form = form;
    this.#life = new Connection(form);
    this.#awaited = new Set(pickers);
    held.get(form)?.cancel();
    held.set(form, this);
  }

  waitsFor(picker: object): boolean {
    return this.#awaited.has(picker);
  }

  /** The picker's text is about to become its picks. */
  release(picker: object): void {
    this.#awaited.delete(picker);
    queueMicrotask(() => this.#sendIfReady());
  }

  cancel(): void {
    this.#awaited.clear();
    if (held.get(this.#form) === this) held.delete(this.#form);
    this.#life.abort();
  }

  /** Returns true, and ends, if no picker has a reason to hold the submission back. */
  letThrough(): boolean {
    const isReady = this.#isReady;
    if (isReady) this.cancel();
    return isReady;
  }

  /** Call it once the submission has been stopped. It does nothing if a picker has cancelled the save. */
  hold(button: HTMLElement | null, sender: Sender): void {
    const life = this.#life;
    if (life.signal.aborted) return;
    this.#sender = sender;
    life.onEnd(showSubmitting(this.#form, button));
    // Going away now would lose the save, and the save would cancel that visit later. So they take turns.
    deferVisits(life, (leave) => {
      this.#leave = leave;
    });
    life.on(window, "beforeunload", (event) => event.preventDefault());
    life.on(document, TURBO.visitStarted, () => currentVisit()?.isPageRefresh || this.cancel());
  }

  get #isReady(): boolean {
    return !this.#life.signal.aborted && !this.#awaited.size;
  }

  #sendIfReady(): void {
    const sender = this.#sender;
    if (sender && this.#isReady) this.#awaited = new Set(sender.unfinished());
    if (!sender || !this.letThrough()) return;
    if (this.#leave) leaveAfterSubmitting(this.#form, sender.send, this.#leave);
    else sender.send();
  }
}
