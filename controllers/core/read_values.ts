type Definition =
  string | number | boolean | StringConstructor | NumberConstructor | BooleanConstructor | ObjectConstructor;

/** The types of the values that Stimulus makes of these definitions. */
export type ValuesOf<Definitions> = {
  [Name in keyof Definitions]: Definitions[Name] extends () => infer Value ? Value : Definitions[Name];
};

/**
 * Reads values from an element's attributes as Stimulus would, but for controllers that need not be registered.
 * The first identifier that has a value gives it, and objects are merged.
 */
export function readValues(
  element: Element,
  identifiers: string[],
  definitions: Record<string, Definition>,
  warn: (cause: string) => void,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  // Most selects have no values, and looking for each one in turn would slow down a page of many pickers.
  const hasValues = element.getAttributeNames().some((attribute) => attribute.endsWith("-value"));
  for (const [name, definition] of Object.entries(definitions)) {
    const standard: unknown = typeof definition === "function" ? (definition as () => unknown)() : definition;
    const texts = hasValues ? textsOf(element, identifiers, name) : [];
    const [text] = texts;

    if (text === undefined) values[name] = standard;
    else if (typeof standard === "string") values[name] = text;
    else if (typeof standard === "number") values[name] = Number(text.replaceAll("_", ""));
    else if (typeof standard === "boolean") values[name] = !/^(0|false)$/i.test(text);
    else {
      try {
        values[name] = Object.assign({}, ...texts.reverse().map((json) => JSON.parse(json)));
      } catch {
        warn(`the value "${name}" must be a JSON object`);
        values[name] = standard;
      }
    }
  }
  return values;
}

function textsOf(element: Element, identifiers: string[], name: string): string[] {
  const dashed = name.replace(/[A-Z]/g, "-$&").toLowerCase();
  return identifiers.flatMap(
    (identifier) => element.getAttribute(`data-${identifier}-${dashed}-value`) ?? [],
  );
}
