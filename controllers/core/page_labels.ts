import { languageOf } from "./dom.js";
import { intact } from "./forms.js";
import type { Label } from "./labels.js";

type Labels = Record<string, Label>;

// A language file has no imports, so it leaves its labels under this global symbol and then fires this event.
const LOCALES = Symbol.for("hotwire-live-search.locales");
export const LOCALE_ADDED = "hotwire-live-search:locale";

const META = 'meta[name="live-search-labels"]';

let parsed: { content: string; labels: Labels } = { content: "", labels: {} };

/** The labels that have been looked up, by language. Each import makes a new registry, which starts this afresh. */
const found = new WeakMap<object, Map<string, Labels>>();

/**
 * The imported labels for a language tag. Those of "pt" also serve "pt-PT", for any text that no "pt-PT" file has.
 * Labels in another script never serve, so "zh" is not used for "zh-Hant" or "zh-TW".
 */
export function localeLabels(language: string): Labels {
  const locales = (globalThis as { [LOCALES]?: Record<string, Labels> })[LOCALES];
  if (!locales) return {};
  const known = found.get(locales) ?? new Map<string, Labels>();
  found.set(locales, known);
  if (!known.has(language)) {
    const wanted = localeOf(language).maximize();
    const serves = (locale: Intl.Locale): boolean =>
      locale.language === wanted.language &&
      locale.maximize().script === wanted.script &&
      (!locale.region || locale.region === wanted.region);
    const precision = (tag: string): number => (localeOf(tag).region ? 100 : 0) + tag.length;
    const tags = Object.keys(locales).filter((tag) => serves(localeOf(tag)));
    tags.sort((a, b) => precision(a) - precision(b));
    known.set(language, Object.assign({}, ...tags.map((tag) => locales[tag])));
  }
  return known.get(language) as Labels;
}

function localeOf(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    // Intl refuses a malformed tag such as "de-DE.UTF-8", whose language is still clear.
    return new Intl.Locale(/^[a-z]{2,3}\b/i.exec(tag)?.[0] ?? "en");
  }
}

export function metaTag(): HTMLMetaElement | null {
  return document.head.querySelector(META);
}

/** The language that a widget speaks. The meta tag's `lang` stands in for that of `<html>`, which Rails leaves out. */
export function languageFor(element: Element): string {
  const meta = metaTag();
  return languageOf(meta?.lang && !intact(element).closest(":not(html)[lang]") ? meta : element);
}

/** Returns the labels in the page's meta tag. The result is cached, so a mistake in the tag is logged only once. */
export function siteLabels(): Labels {
  const content = metaTag()?.content.trim() ?? "";
  if (content !== parsed.content) parsed = { content, labels: content ? parse(content) : {} };
  return parsed.labels;
}

function parse(content: string): Labels {
  const entries = Object.entries(objectIn(content) ?? {});
  const usable = entries.filter(([, label]) => isLabel(label));
  // Rails' translations are usually named in snake case.
  return Object.fromEntries(usable.map(([name, label]) => [camelize(name), withBraces(label as Label)]));
}

function objectIn(content: string): object | undefined {
  try {
    const value: unknown = JSON.parse(content);
    if (value?.constructor === Object) return value;
  } catch {
    // Invalid JSON is reported below, together with JSON that is not an object.
  }
  console.error(`live-search: the content of ${META} must be a JSON object of labels; got ${content}`);
}

function isLabel(label: unknown): boolean {
  return typeof label === "string" || typeof (label as { other?: unknown } | null)?.other === "string";
}

function camelize(name: string): string {
  return name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

// Rails writes a placeholder as %{count}.
function withBraces(label: Label): Label {
  return JSON.parse(JSON.stringify(label).replace(/%(\{\w+\})/g, "$1"));
}
