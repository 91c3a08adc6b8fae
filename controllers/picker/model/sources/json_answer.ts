import { type Choice, tidy } from "../choice.js";
import type { Settings } from "../settings.js";
import { type Page, UnreadableAnswer } from "./answer_page.js";

type Keys = Pick<Settings, "itemsKey" | "valueKey" | "labelKey">;

// These paths are tried in order when the setting is not given.
const USUAL: Record<keyof Keys, string[]> = {
  itemsKey: ["results", "items", "data", "options", "results.options"],
  valueKey: ["value", "id"],
  labelKey: ["label", "text", "name", "title"],
};

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Reads the shapes that Rails, Select2, Django's admin, Symfony UX and Django REST framework answer with. */
export function readJson(body: string, asked: URL, keys: Keys): Page {
  const json = parse(body);
  const items = Array.isArray(json) && !keys.itemsKey ? json : find(json, keys, "itemsKey", Array.isArray);
  const choices = (items as unknown[]).flatMap((item) => choicesOf(item, keys));
  return { choices, nextUrl: nextUrlOf(json, asked) };
}

// JavaScript would round an id past 2^53 into that of another record, so long whole numbers are read as text.
function parse(body: string): unknown {
  const quoteIfLong = (token: string): string => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token);
  try {
    return JSON.parse(/\d{16}/.test(body) ? body.replace(STRING_OR_NUMBER, quoteIfLong) : body);
  } catch {
    throw new UnreadableAnswer("the answer says that it is JSON, and is not");
  }
}

function choicesOf(item: unknown, keys: Keys, group?: Choice["group"]): Choice[] {
  if (isScalar(item)) return [{ value: String(item), label: tidy(String(item)), group }];
  const label = tidy(String(find(item, keys, "labelKey", isScalarOrNull) ?? ""));
  const children = dig(item, "children");
  const isGroup =
    Array.isArray(children) && (children.length > 0 || !isScalar(dig(item, "id") ?? dig(item, "value")));
  if (isGroup) {
    const named = { label };
    return children.flatMap((child) => choicesOf(child, keys, named));
  }

  const value = String(find(item, keys, "valueKey", isScalarOrNull) ?? "");
  const [detail, image] = ["detail", "image"].map((key) => {
    const text = dig(item, key);
    return isScalar(text) ? String(text) : undefined;
  });
  return value || label
    ? [{ value, label: label || value, group, detail, image, isDisabled: !!dig(item, "disabled") }]
    : [];
}

/** Returns the value at the setting's path, or else at the first of the usual paths that has one. */
function find(holder: unknown, keys: Keys, setting: keyof Keys, fits: (found: unknown) => boolean): unknown {
  const paths = keys[setting] ? [keys[setting]] : USUAL[setting];
  const found = paths.map((path) => dig(holder, path)).filter(fits);
  if (found.length) return found.find((value) => value !== null) ?? null;

  const what = setting === "itemsKey" ? "the answer" : "an item";
  const had = Object.keys(Object(holder)).slice(0, 20).join(", ") || "none";
  throw new UnreadableAnswer(
    `${what} has no ${paths.join(", ")}. Its keys are: ${had}. Set ${setting} to the right one`,
  );
}

function nextUrlOf(json: unknown, asked: URL): string | undefined {
  const link = dig(json, "next_page") ?? dig(json, "next");
  if (typeof link === "string" && link && URL.canParse(link, asked)) {
    const next = new URL(link, asked);
    // A link to another origin is not followed, because the request may carry the app's headers.
    return next.origin === asked.origin ? next.href : undefined;
  }
  if (!dig(json, "pagination.more")) return undefined;
  const next = new URL(asked);
  next.searchParams.set("page", String((Number(asked.searchParams.get("page")) || 1) + 1));
  return next.href;
}

function dig(holder: unknown, path: string): unknown {
  const step = (at: unknown, key: string): unknown =>
    typeof at === "object" && at && Object.hasOwn(at, key) ? Reflect.get(at, key) : undefined;
  return path.split(".").reduce(step, holder);
}

function isScalar(value: unknown): boolean {
  return ["string", "number", "boolean"].includes(typeof value);
}

function isScalarOrNull(value: unknown): boolean {
  return value === null || isScalar(value);
}
