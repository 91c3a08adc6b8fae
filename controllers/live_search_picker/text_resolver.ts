import type { Connection } from "../shared/connection.js";
import type { OptionList } from "./options/option_list.js";
import { type Pick, tidy } from "./pick.js";
import type { PickerField } from "./picker_field.js";

const LINE_BREAK = /[\r\n\t]+/;
const COMMA = /[,，、،]/;

export function isListOfTexts(text: string): boolean {
  return LINE_BREAK.test(text.trim()) || COMMA.test(text);
}

export interface ResolverDelegate {
  /** The new value that this text would be, if new values are allowed. */
  newPick(text: string): Pick | undefined;
  /** How many more can be picked. */
  room(): number;
  take(picks: Pick[]): void;
}

/** Finds what whole texts stand for, as autofill and pasting give them. It asks the server where it must, and never guesses. */
export class TextResolver {
  readonly #connection: Connection;
  readonly #field: PickerField;
  readonly #list: OptionList;
  #run = new AbortController();
  #resume?: () => void;

  constructor(connection: Connection, field: PickerField, list: OptionList) {
    this.#connection = connection;
    this.#field = field;
    this.#list = list;
    connection.onEnd(() => this.stop());
  }

  /** Drops the work under way. The text stays in the field. */
  stop(): void {
    this.#run.abort();
    this.#run = new AbortController();
    this.#resume = undefined;
  }

  /** The server has answered, or has failed to. */
  answered(): void {
    this.#resume?.();
    this.#resume = undefined;
  }

  /** Calls back once the options of this label are known, or cannot be. */
  async lookUp(text: string, done: () => void): Promise<void> {
    const { signal } = this.#run;
    if (this.#needsServer(text)) await this.#ask(text);
    if (!signal.aborted) done();
  }

  /** Takes each line, or else each of its parts between commas, that stands for one value. Calls back with the rest. */
  async takeAll(text: string, delegate: ResolverDelegate, done: (rest: string) => void): Promise<void> {
    const { signal } = this.#run;
    const waiting = partsOf(text, LINE_BREAK);
    const rest: string[] = [];
    const taken: Pick[] = [];

    for (let part = waiting.shift(); part; part = waiting.shift()) {
      let isKnown = true;
      if (this.#needsServer(part)) {
        delegate.take(taken.splice(0));
        this.#field.input.value = [...rest, part, ...waiting].join(", ");
        await this.#ask(part);
        if (signal.aborted) return;
        isKnown = this.#list.isAnswered;
      }
      const named = this.#list.named(part);
      const pick = named.length ? named.length === 1 && named[0] : isKnown && delegate.newPick(part);
      if (!named.length && COMMA.test(part)) waiting.unshift(...partsOf(part, COMMA));
      else if (pick && taken.length < delegate.room()) taken.push(pick);
      else rest.push(part);
    }
    delegate.take(taken);
    done(rest.join(", "));
  }

  #needsServer(text: string): boolean {
    return this.#list.isRemote && !this.#list.named(text).length;
  }

  // Through `live-search`, so that it is a search like any other. That may refuse it, and then nothing would follow.
  async #ask(query: string): Promise<void> {
    const { root } = this.#connection;
    const { signal } = this.#run;
    // At a picker's first use, that controller is about to connect.
    await Promise.resolve();
    if (signal.aborted) return;
    return new Promise((resolve) => {
      const started = (): void => {
        this.#resume = resolve;
      };
      root.addEventListener("live-search:after-search", started);
      this.#field.markTyped(query);
      this.#connection.emit("live-search:restored");
      root.removeEventListener("live-search:after-search", started);
      if (this.#resume !== resolve) resolve();
    });
  }
}

function partsOf(text: string, separator: RegExp): string[] {
  return text.split(separator).map(tidy).filter(Boolean);
}
