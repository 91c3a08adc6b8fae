import type { Pick } from "../pick.js";

// A URL or a snapshot brings back a value without its label. This outlives a connection, as history does.
const labels = new Map<string, string>();

export function rememberLabel(name: string, { value, label }: Pick): void {
  if (label) labels.set(`${name} ${value}`, label);
}

/** Where no label is known, the value stands for itself. */
export function recallPick(name: string, value: string): Pick {
  return { value, label: labels.get(`${name} ${value}`) ?? value };
}
