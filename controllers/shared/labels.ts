export type Label = string | Partial<Record<Intl.LDMLPluralRule, string>>;

export const RESULTS_LABEL = { zero: "No results", one: "{count} result", other: "{count} results" };

// Making these takes longer than the rest of an announcement.
const formats: Record<string, [Intl.PluralRules, Intl.NumberFormat]> = {};

/** Fills in `{count}`, and the other `parts` by their names. What a part holds is never read as a name. */
export function formatLabel(
  label: Label,
  count: number,
  language: string,
  parts: Record<string, unknown> = {},
): string {
  const [plurals, numbers] = formatsFor(language);
  const forms = typeof label === "string" ? { other: label } : label;
  const text = (count === 0 && forms.zero) || forms[plurals.select(count)] || forms.other;
  return String(text).replace(/\{(\w+)\}/g, (whole, name: string) => {
    const part = name === "count" ? count : Object.hasOwn(parts, name) ? parts[name] : whole;
    return typeof part === "number" ? numbers.format(part) : String(part);
  });
}

function formatsFor(language: string): [Intl.PluralRules, Intl.NumberFormat] {
  try {
    formats[language] ??= [new Intl.PluralRules(language), new Intl.NumberFormat(language)];
    return formats[language];
  } catch {
    // Intl refuses a malformed tag.
    return formatsFor("en");
  }
}
