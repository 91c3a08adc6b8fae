import { isHtml } from "./html.js";

/** What an option accepts, as a test and in words. */
export interface Rule {
  accepts: string;
  test(value: unknown): boolean;
}

export function rule(accepts: string, test: Rule["test"]): Rule {
  return { accepts, test };
}

export const flag = rule("true or false", (value) => typeof value === "boolean");
export const text = rule("a string", (value) => typeof value === "string");
export const name = matching("a string that is not blank", /\S/);
export const identifier = matching("a string without spaces", /^\S+$/);
export const slot = rule(
  "a string, or markup from html or raw",
  (value) => text.test(value) || isHtml(value),
);

export function matching(accepts: string, pattern: RegExp): Rule {
  return rule(accepts, (value) => typeof value === "string" && pattern.test(value));
}

export function oneOf(...allowed: string[]): Rule {
  return rule(`one of "${allowed.join('", "')}"`, (value) => allowed.includes(value as string));
}

export function wholeNumber(least: number, most?: number): Rule {
  return rule(
    `a whole number from ${least}${most ? ` to ${most}` : " up"}`,
    (value) =>
      Number.isSafeInteger(value) && (value as number) >= least && (value as number) <= (most ?? Infinity),
  );
}

export function recordOf(accepts: string, test: (key: string, value: unknown) => boolean): Rule {
  return rule(accepts, (value) => isRecord(value) && Object.entries(value).every((entry) => test(...entry)));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return {}.toString.call(value) === "[object Object]" && !isHtml(value);
}

export function isGiven(value: unknown): boolean {
  return value !== null && value !== undefined;
}

export function isTextOrNumber(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number";
}

export function isScalar(value: unknown): boolean {
  return !isGiven(value) || isTextOrNumber(value) || flag.test(value);
}

export function refuse(helper: string, option: string, accepts: string, value: unknown): never {
  throw new TypeError(`${helper}: option "${option}" must be ${accepts}; got ${describe(value)}.`);
}

/** Returns the options that were given, less `null` and `undefined`, or throws for the first wrong one. */
export function checkOptions<T extends object>(
  helper: string,
  options: T,
  rules: Record<string, Rule>,
  prefix: string = "",
): T {
  if (!isRecord(options))
    throw new TypeError(`${helper}: takes an object of options; got ${describe(options)}.`);

  const given: Record<string, unknown> = {};
  for (const [option, value] of Object.entries(options)) {
    const known = Object.hasOwn(rules, option) ? rules[option] : undefined;
    if (!known)
      throw new TypeError(`${helper}: unknown option "${prefix}${option}". ${advise(option, rules)}`);
    if (!isGiven(value)) continue;
    if (!known.test(value)) refuse(helper, prefix + option, known.accepts, value);
    given[option] = value;
  }
  return given as T;
}

export function requireOption(helper: string, option: string, { accepts }: Rule, value: unknown): void {
  if (value === undefined) throw new TypeError(`${helper}: option "${option}" is required: ${accepts}.`);
}

/** The option that differs from `written` by no more than case, dashes and underscores. */
export function knownName(written: string, rules: Record<string, Rule>): string | undefined {
  const wanted = written.replace(/[-_]/g, "").toLowerCase();
  return Object.keys(rules).find((known) => known.length === wanted.length && known.toLowerCase() === wanted);
}

function advise(option: string, rules: Record<string, Rule>): string {
  const meant = knownName(option, rules);
  return meant ? `Did you mean "${meant}"?` : `Known options: ${Object.keys(rules).join(", ")}.`;
}

function describe(value: unknown): string {
  if (typeof value === "number" || value === undefined) return String(value);
  try {
    return JSON.stringify(value).slice(0, 80);
  } catch {
    return `a value of type ${typeof value}`;
  }
}
