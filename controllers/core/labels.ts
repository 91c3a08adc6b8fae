import type { Connection } from "./connection.js";
import type { LabelName } from "./default_labels.js";
import { DEFAULT_LABELS } from "./default_labels.js";
import { LOCALE_ADDED, languageFor, localeLabels, metaTag, siteLabels } from "./page_labels.js";
import { sharePageWatcher } from "./page_watcher.js";
import { whenIdle } from "./timing.js";

export type Label = string | Partial<Record<Intl.LDMLPluralRule, string>>;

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
  const forms = typeof label === "string" ? { other: label } : label;
  const [plurals, numbers] = formatsFor(language.replaceAll("_", "-"));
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

/** The text of the widget's own label, or else of the one that the page has set, or else of the default. */
export function labelText(
  element: Element,
  name: LabelName,
  own: Record<string, Label>,
  count = 0,
  parts?: Record<string, unknown>,
): string {
  const language = languageFor(element);
  const sources: [Label | undefined, string][] = [
    [own[name], language],
    [siteLabels()[name], metaTag()?.lang || language],
    [localeLabels(language)[name], language],
    // English keeps its own plurals in any page. By the rules of Ukrainian, it would say "21 result".
    [DEFAULT_LABELS[name], /^en\b/i.test(language) ? language : "en"],
  ];
  const [label, written] = sources.find(([label]) => label || label === "") as [Label, string];
  return formatLabel(label, count, written, parts);
}

/** Calls back when `labelText` may answer differently: a language was imported, or the meta tag or a `lang` changed. */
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
  whenIdle(() => formatsFor(languageFor(document.documentElement)));
  let tag = metaTag()?.outerHTML;
  // A visit changes many things in the head, and most visits leave the meta tag as it was.
  const observer = new MutationObserver((changes) => {
    const before = tag;
    tag = metaTag()?.outerHTML;
    if (tag !== before || changes.some(hasChangedLanguage)) tellAll();
  });
  observer.observe(document.head, { childList: true, subtree: true, attributeFilter: ["content"] });
  observer.observe(document, { subtree: true, attributeFilter: ["lang"], attributeOldValue: true });
  addEventListener(LOCALE_ADDED, tellAll, { signal: connection.signal });
  connection.onEnd(() => observer.disconnect());
}

function hasChangedLanguage({ attributeName, oldValue, target }: MutationRecord): boolean {
  return attributeName === "lang" && oldValue !== (target as Element).getAttribute("lang");
}
