import { foldText } from "../shared/matches.js";

/** A value and its label. */
export interface Pick {
  value: string;
  label: string;
  /** Text that the person has added, and that no record has yet. Its `value` is that text. */
  isNew?: boolean;
}

export function isSamePick(a: Pick, b: Pick): boolean {
  return a.value === b.value && !a.isNew === !b.isNew;
}

export function isAmong(picks: Pick[], pick: Pick): boolean {
  return picks.some((other) => isSamePick(other, pick));
}

export function areSamePicks(a: Pick[], b: Pick[]): boolean {
  return a.length === b.length && a.every((pick) => isAmong(b, pick));
}

export function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** A label as it is compared: without case, accents and spare spaces. */
export function foldLabel(label: string): string {
  return foldText(tidy(label));
}

export function labelsOf(picks: Pick[]): string {
  return picks.map(({ label }) => label).join(", ");
}
