export type Label = string | Partial<Record<Intl.LDMLPluralRule, string>>;

export const LABELS = {
  ctrlKey: "Ctrl",
  results: { zero: "No results", one: "{count} result", other: "{count} results" },
  resultsUpdated: "Results updated",
  tooShort: "Type at least {count} characters",
  tooLong: "Search is too long: use at most {count} characters",
  error: "Search failed",
};

export function formatLabel(label: Label, count: number, language: string): string {
  try {
    const forms = typeof label === "string" ? { other: label } : label;
    const text =
      (count === 0 && forms.zero) || forms[new Intl.PluralRules(language).select(count)] || forms.other;
    return String(text).replaceAll("{count}", count.toLocaleString(language));
  } catch (error) {
    // Intl refuses a malformed tag such as en_US.
    if (language === "en") throw error;
    return formatLabel(label, count, "en");
  }
}
