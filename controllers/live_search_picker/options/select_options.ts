import { foldText } from "../../shared/matches.js";
import { isDisabled } from "../holders/select_values.js";
import { foldLabel, type Pick, tidy } from "../pick.js";
import type { Searchable } from "./ranking.js";

export interface Entry extends Searchable, Pick {
  option: HTMLOptionElement;
}

/** A select's own options. They are read at the first use, so that a keystroke only compares strings. */
export class SelectOptions {
  readonly #select: HTMLSelectElement;
  #entries?: Entry[];

  constructor(select: HTMLSelectElement) {
    this.#select = select;
  }

  get entries(): Entry[] {
    this.#entries ??= this.#read();
    return this.#entries;
  }

  forget(): void {
    this.#entries = undefined;
  }

  /** Those of this label, whether or not they can be picked. */
  named(label: string): { pick: Pick; isDisabled: boolean }[] {
    const name = foldLabel(label);
    return this.entries
      .filter((entry) => entry.name === name)
      .map(({ value, label, option }) => ({ pick: { value, label }, isDisabled: isDisabled(option) }));
  }

  #read(): Entry[] {
    const entries: Entry[] = [];
    for (const option of this.#select.querySelectorAll<HTMLOptionElement>(
      "option:not([hidden],optgroup[hidden] *)",
    )) {
      const { value } = option;
      if (!value) continue;
      const label = tidy(option.label);
      const name = foldText(label);
      const keywords = option.getAttribute("data-keywords");
      entries.push({ option, value, label, name, text: keywords ? `${name} ${foldText(keywords)}` : name });
    }
    return entries;
  }
}
