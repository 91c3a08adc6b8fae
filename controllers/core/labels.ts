import { whenIdle } from "./after_paint.js";
import type { Connection } from "./connection.js";
import { languageOf } from "./dom.js";
import { LOCALE_ADDED, localeLabels, metaContent, siteLabels } from "./page_labels.js";
import { sharePageWatcher } from "./page_watcher.js";

export type Label = string | Partial<Record<Intl.LDMLPluralRule, string>>;

export const RESULTS_LABEL = { zero: "No results", one: "{count} result", other: "{count} results" };
export const NEAR_MATCHES_LABEL = "No exact match. These are close";

const callbacks = new Set<() => void>();

// The formatters are cached, because creating them takes longer than the rest of an announcement.
const formats: Record<string, [Intl.PluralRules, Intl.NumberFormat]> = {};

/** Fills in `{count}` and the placeholders named in `parts`. Braces inside an inserted value stay as they are. */
export function formatLabel(
  label: Label,
  count: number,
  language: string,
  parts: Record<string, unknown> = {},
): string {
  if (typeof label === "string" && !label.includes("{")) return label;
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

/** The widget's own label, or else the one that the page has set, or else `standard`. */
export function labelFor(element: Element, name: string, own: Record<string, Label>, standard: Label): Label {
  return own[name] ?? siteLabels()[name] ?? localeLabels(languageOf(element))[name] ?? standard;
}

/** The text of a label that has no count. */
export function textFor(
  element: Element,
  name: string,
  own: Record<string, Label>,
  standard: string,
): string {
  const label = labelFor(element, name, own, standard);
  return typeof label === "string" ? label : (label.other ?? standard);
}

/** Calls back when `labelFor` may answer differently: a language was imported, or the meta tag or a `lang` changed. */
export function onLabelsChange(connection: Connection, callback: () => void): void {
  const tell = (): void => callback();
  callbacks.add(tell);
  connection.onEnd(() => callbacks.delete(tell));
  sharePageWatcher(connection, watchPage);
}

function watchPage(connection: Connection): void {
  const tellAll = (): void => {
    // A callback may end the connection of a later one.
    for (const callback of [...callbacks]) if (callbacks.has(callback)) callback();
  };
  // The first formatter of a page loads the browser's language data, which would delay a keystroke by some 30 ms.
  whenIdle(() => formatsFor(languageOf(document.documentElement)));
  let content = metaContent();
  // A visit changes many things in the head, and most visits leave the meta tag as it was.
  const observer = new MutationObserver((changes) => {
    const before = content;
    content = metaContent();
    if (content !== before || changes.some(hasChangedLanguage)) tellAll();
  });
  observer.observe(document.head, { childList: true, subtree: true, attributeFilter: ["content"] });
  observer.observe(document, { subtree: true, attributeFilter: ["lang"], attributeOldValue: true });
  addEventListener(LOCALE_ADDED, tellAll, { signal: connection.signal });
  connection.onEnd(() => observer.disconnect());
}

function hasChangedLanguage({ attributeName, oldValue, target }: MutationRecord): boolean {
  return attributeName === "lang" && oldValue !== (target as Element).getAttribute("lang");
}
