export interface Pick {
  value: string;
  label: string;
}

export const NO_PICK: Pick = { value: "", label: "" };

const VALUE = '[data-live-search-picker-target~="value"]';
export const INPUT = '[data-live-search-picker-target~="input"]';

// A URL or a snapshot brings back a value without its label. This outlives a connection, as history does.
const labels = new Map<string, string>();

export function pickOf(option: HTMLElement): Pick {
  const { pickValue = "", pickLabel = option.textContent ?? "" } = option.dataset;
  return { value: pickValue, label: pickValue && pickLabel.replace(/\s+/g, " ").trim() };
}

/** What the server wrote in its copy of a picker. */
export function renderedPick(picker: Element): Pick {
  const value = picker.querySelector<HTMLInputElement>(VALUE)?.value ?? "";
  return { value, label: value && (picker.querySelector<HTMLInputElement>(INPUT)?.defaultValue ?? "") };
}

export function rememberPick(picker: Element, { value, label }: Pick): void {
  if (label) labels.set(keyOf(picker, value), label);
}

/** Where no label is known, the value stands for itself. */
export function recallPick(picker: Element, value: string): Pick {
  return { value, label: labels.get(keyOf(picker, value)) ?? value };
}

function keyOf(picker: Element, value: string): string {
  return `${picker.querySelector<HTMLInputElement>(VALUE)?.name} ${value}`;
}
