import { type Choice, tidy } from "../choice.js";
import type { Settings } from "../settings.js";
import { UnreadableAnswer } from "./answer_page.js";

type Keys = Pick<Settings, "itemsKey" | "valueKey" | "labelKey">;

type Warn = (advice: string) => void;

interface Reading {
  keys: Keys & Pick<Settings, "groupKey">;
  warn: Warn;
}

// These paths are tried in order when the setting is not given.
const USUAL: Record<keyof Keys, string[]> = {
  itemsKey: ["results", "items", "data", "options", "results.options"],
  valueKey: ["value", "id"],
  labelKey: ["label", "text", "name", "title"],
};

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Reads the shapes that Rails, Select2, Django's admin, Symfony UX, Django REST framework and Laravel answer with. */
export function readJson(
  body: string,
  keys: Reading["keys"],
  warn: Warn,
): { choices: Choice[]; json: unknown } {
  const json = parse(body);
  const reading = { keys, warn };
  const items = Array.isArray(json) && !keys.itemsKey ? json : find(json, reading, "itemsKey", Array.isArray);
  // Symfony UX lists its groups apart, and each option names those that it is in.
  const groups = new Map(
    [dig(json, "results.optgroups") ?? []]
      .flat()
      .map((group) => [String(dig(group, "value")), { label: String(dig(group, "label")) }]),
  );
  const groupOf = (item: unknown): Choice["group"] => {
    const name = keys.groupKey && dig(item, keys.groupKey);
    return isScalar(name) && name !== ""
      ? { label: tidy(String(name)) }
      : groups.get(String([dig(item, "group_by")].flat()[0]));
  };
  return { json, choices: (items as unknown[]).flatMap((item) => choicesOf(item, reading, groupOf(item))) };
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

function choicesOf(item: unknown, reading: Reading, group?: Choice["group"]): Choice[] {
  if (isScalar(item)) return [{ value: String(item), label: tidy(String(item)), group, item }];
  const label = tidy(String(find(item, reading, "labelKey", isScalarOrNull) ?? ""));
  const children = dig(item, "children");
  const isGroup =
    Array.isArray(children) && (children.length > 0 || !isScalar(dig(item, "id") ?? dig(item, "value")));
  if (isGroup) {
    const named = { label };
    return children.flatMap((child) => choicesOf(child, reading, named));
  }

  // A record may have a column named "value". Only beside `label` or `text` is that the value of an option.
  const isOption = ["label", "text"].some((key) => dig(item, key));
  const value = String(
    find(item, reading, "valueKey", isScalarOrNull, isOption ? ["value", "id"] : ["id", "value"]) ?? "",
  );
  const [detail, image] = ["detail", "image"].map((key) => {
    const text = dig(item, key);
    return isScalar(text) ? String(text) : undefined;
  });
  return value || label
    ? [{ value, label: label || value, group, detail, image, item, isDisabled: !!dig(item, "disabled") }]
    : [];
}

/** Returns the value at the setting's path, or else at the first of the usual paths that has one that is not blank. */
function find(
  holder: unknown,
  { keys, warn }: Reading,
  setting: keyof Keys,
  fits: (found: unknown) => boolean,
  usual = USUAL[setting],
): unknown {
  const paths = keys[setting] ? [keys[setting]] : usual;
  const present = paths.filter((path) => fits(dig(holder, path)));
  const isFilled = (found: unknown): boolean =>
    found !== null && (typeof found !== "string" || setting === "valueKey" || !!found.trim());
  if (new Set(present.map((path) => dig(holder, path))).size > 1)
    warn(`the answer has more than one of ${USUAL[setting].join(", ")}. Set ${setting} to the right one`);
  if (present.length) return present.map((path) => dig(holder, path)).find(isFilled) ?? null;

  const what = setting === "itemsKey" ? "the answer" : "an item";
  const had = Object.keys(Object(holder)).slice(0, 20).join(", ") || "none";
  throw new UnreadableAnswer(
    `${what} has no ${paths.join(", ")}. Its keys are: ${had}. Set ${setting} to the right one`,
  );
}

export function dig(holder: unknown, path: string): unknown {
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
