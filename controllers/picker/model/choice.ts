import { foldText } from "../../match/fold.js";

/** Something that can be picked, or has been. */
export interface Choice {
  value: string;
  label: string;
  /** True for text that the user has added and that has no record yet. Its `value` is that text. */
  isNew?: boolean;
  isDisabled?: boolean;
  /** A second line under the label. */
  detail?: string;
  /** The URL of a picture. */
  image?: string;
  /** The language of the label, if the option names one. */
  lang?: string;
  keywords?: string;
  /** The choices of one group share this object. */
  group?: { label: string };
  /** The select's own option. Several options can have one value, so this tells which of them is meant. */
  option?: HTMLOptionElement;
  /** The JSON item that it was read from. */
  item?: unknown;
  /** What choosing it does, for a row that is no option itself, such as "Select all". */
  act?(): void;
  /** Its row in the list, once that has been drawn. A server may write the row itself. */
  row?: HTMLElement;
}

/** Identifies a choice by what the form sends for it. The prefix keeps a new value "7" apart from record 7. */
export function sentFor({ value, isNew }: Choice): string {
  return (isNew ? "+" : "=") + value;
}

/** Whether it is one of the select's options that are listed beside a server's. Even a blank one is no mere prompt. */
export function isAlwaysListed({ option }: Choice): boolean {
  return !!option?.hasAttribute("data-pick-always");
}

/** Tells one option from another, also across a morph and where both have the same value. */
export function keyOf(choice: Choice): string {
  return `${sentFor(choice)}\n${choice.label}`;
}

/** Whether two lists hold the same choices, in any order. */
export function areAlike(a: Choice[], b: Choice[], identify: (choice: Choice) => string = keyOf): boolean {
  const [inA, inB] = [new Set(a.map(identify)), new Set(b.map(identify))];
  return inA.size === inB.size && [...inA].every((key) => inB.has(key));
}

/** Removes duplicates, and keeps the first choice with each key. */
export function withoutRepeats(choices: Choice[], identify: (choice: Choice) => string = keyOf): Choice[] {
  const kept = new Map<string, Choice>();
  for (const choice of choices) if (!kept.has(identify(choice))) kept.set(identify(choice), choice);
  return [...kept.values()];
}

export function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** A label as it is compared: without case, accents and spare spaces. */
export function foldLabel(label: string): string {
  return foldText(tidy(label));
}

/** A label as it is compared with a new value. Accents are kept, because "Bär" and "Bar" are different tags. */
export function spellingOf(label: string): string {
  return tidy(label).normalize().toLowerCase();
}

export function withSpelling(choices: Choice[], label: string): Choice[] {
  return withLabel(choices, label).filter((choice) => spellingOf(choice.label) === spellingOf(label));
}

/** Whether the text has an accented letter that the label lacks. People leave accents out, but add one on purpose. */
export function addsAccent(text: string, label: string): boolean {
  const lettersOf = (word: string): string[] =>
    spellingOf(word.normalize("NFKC")).match(/[\p{L}\p{M}]/gu) ?? [];
  const inLabel = lettersOf(label);
  return lettersOf(text).some((letter) => foldText(letter) !== letter && !inLabel.includes(letter));
}

export function labelsOf(choices: Choice[]): string {
  return choices.map(({ label }) => label).join(", ");
}

// Each array is indexed once, so that a long paste does not scan all the options for each of its parts.
const indexes = new WeakMap<Choice[], Map<string, Choice[]>>();

/** The choices that have this label, but for case and accents. The array must not change afterwards. */
export function withLabel(choices: Choice[], label: string): Choice[] {
  let index = indexes.get(choices);
  if (!index) {
    index = new Map();
    for (const choice of choices) {
      const name = foldLabel(choice.label);
      if (!index.get(name)?.push(choice)) index.set(name, [choice]);
    }
    indexes.set(choices, index);
  }
  return index.get(foldLabel(label)) ?? [];
}
