import { OPTION_RULES } from "../option_rules.js";
import { knownName, type Rule } from "../rules.js";

const RULES: Record<string, Rule> = OPTION_RULES;
// These attributes are not options: the global ones of HTML and ARIA, and those of Alpine, htmx and Livewire.
const FOREIGN =
  /^(data-|aria-|h?x-|item)|[:@]|^(accesskey|anchor|autocapitalize|autocorrect|contenteditable|elementtiming|enterkeyhint|exportparts|inputmode|is|nonce|part|popover|role|spellcheck|tabindex|virtualkeyboardpolicy|writingsuggestions)$/;
const FOR_FIELDS =
  /^(accesskey|autocapitalize|autocorrect|enterkeyhint|inputmode|spellcheck|virtualkeyboardpolicy|writingsuggestions)$/;

/** The global attributes that mean something only on a field. */
export function fieldAttributes(element: Element): Record<string, string> {
  const described = [...element.attributes].filter(({ name }) => FOR_FIELDS.test(name));
  return Object.fromEntries(described.map(({ name, value }) => [name, value]));
}

/** The options that an element's attributes give. An unknown name stays as written, for the helper to refuse. */
export function attributeOptions(element: Element): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const { name, value } of element.attributes) {
    // `id` and `class` are options of the helper too, but here they belong to the element itself.
    if (name === "id" || name === "class") continue;
    const option = knownName(name, RULES);
    if (option) options[option] = read(value, RULES[option] as Rule);
    else if (!FOREIGN.test(name) && !(name in HTMLElement.prototype)) options[name] = value;
  }
  return options;
}

/** Reads an attribute as text, as JSON or as a boolean attribute, and returns the first that the rule accepts. */
function read(text: string, rule: Rule): unknown {
  const parsed = parse(text);
  // "false" turns off an option that can be turned off. It stays text for `value`, as a user may search for that word.
  if (parsed === false && rule.test(false) && !rule.test(0)) return false;
  return [text, parsed, true].find(rule.test) ?? parsed ?? text;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text === "False" ? "false" : text);
  } catch {
    return text;
  }
}
