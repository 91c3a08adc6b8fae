import { prepare, rank } from "../../../match/rank.js";
import type { State } from "../../../request/state.js";
import { type Choice, foldLabel, tidy, withLabel } from "../choice.js";
import { extrasOf, groupLabelOf, HIDES_OPTIONS, labelOf } from "../option_elements.js";
import type { Listing, OptionSource, SourceContext } from "../option_source.js";
import type { Picks } from "../picks.js";

// Computing an option's style is slow, so in a longer select only options with a class or a style are checked.
const MANY = 1000;

export function isLongSelect(control: Element): boolean {
  return control instanceof HTMLSelectElement && control.length > MANY;
}

/** The select's own options. They are read at the first use, so that a keystroke only compares strings. */
export class SelectSource implements OptionSource {
  readonly isRemote = false;
  readonly #picks: Picks;
  readonly #select: Element;
  #all?: Choice[];
  #query?: string;
  #listing?: Listing;

  constructor({ picks }: SourceContext) {
    this.#picks = picks;
    this.#select = picks.holder.control;
  }

  // Text of any length can be searched for, but it may be too long to be a new value.
  get state(): State {
    const text = tidy(this.#query ?? "");
    const isTooLong = this.#picks.takesNew && this.#picks.isTooLong(text) && !this.named(text).length;
    return isTooLong
      ? { phase: "failed", failure: { reason: "too-long", status: null } }
      : { phase: "settled" };
  }

  get listing(): Listing | undefined {
    if (this.#query !== undefined) this.#listing ??= this.#find(this.#query);
    return this.#listing;
  }

  search(query: string): void {
    if (query !== this.#query) this.#listing = undefined;
    this.#query = query;
  }

  named(label: string): Choice[] {
    return withLabel(this.#options, label);
  }

  warmUp(): void {
    prepare(this.#options);
  }

  refresh(): void {
    this.forget();
  }

  stop(): void {
    this.#query = this.#listing = undefined;
    // A short select is reread next time, because a class on an ancestor may hide options without any notification.
    if (this.#all && this.#all.length <= MANY) this.forget();
  }

  forget(): void {
    this.#all = this.#listing = undefined;
  }

  get #options(): Choice[] {
    this.#all ??= readOptions(this.#select);
    return this.#all;
  }

  #find(query: string): Listing {
    const { matches, isGuess } = rank(this.#options, query, "picker");
    // A prompt such as "Choose a city" must not come before the cities.
    const isPrompt = ({ value, label }: Choice): boolean => !value && foldLabel(label) !== foldLabel(query);
    const prompts = query ? matches.filter(isPrompt) : [];
    const choices = prompts.length ? [...matches.filter((match) => !isPrompt(match)), ...prompts] : matches;
    return { query, choices, isGuess, isConfirmed: true };
  }
}

// Most long selects have no attribute but `value`, so each attribute is found with one query instead of per option.
function readOptions(select: Element): Choice[] {
  const options = select.querySelectorAll("option");
  const having = (selector: string): Set<Element> => new Set(select.querySelectorAll(selector));
  const suspects = options.length > MANY ? having("[class],[style]") : having("*");
  const hidden = having("[hidden]");
  // The kit's own hiding of all options is lifted meanwhile, so that only what the app hides counts.
  const isLifted = suspects.size > 0 && select.hasAttribute(HIDES_OPTIONS);
  if (isLifted) select.removeAttribute(HIDES_OPTIONS);
  for (const element of suspects) if (getComputedStyle(element).display === "none") hidden.add(element);
  if (isLifted) select.toggleAttribute(HIDES_OPTIONS, true);
  for (const element of hidden) for (const inner of element.children) hidden.add(inner);
  const disabled = having("option[disabled],optgroup[disabled] option");
  const described = having(
    "[data-keywords],[data-pick-image],[data-pick-detail],[lang],:is(select,optgroup)[lang] option",
  );
  const groups = new Map<Element, Choice["group"]>();
  for (const optgroup of select.querySelectorAll("optgroup")) {
    const group = { label: groupLabelOf(optgroup) };
    for (const option of optgroup.querySelectorAll("option")) groups.set(option, group);
  }
  const newValues = having("[data-pick-new][value='']");

  const choices: Choice[] = [];
  for (let place = 0; place < options.length; place++) {
    const option = options[place] as HTMLOptionElement;
    const { value } = option;
    const label = labelOf(option);
    if (!(value || label) || hidden.has(option) || newValues.has(option)) continue;
    const choice: Choice = {
      value,
      label,
      option,
      group: groups.get(option),
      isDisabled: disabled.has(option),
    };
    choices.push(described.has(option) ? withDescription(choice, option) : choice);
  }
  return choices;
}

function withDescription(choice: Choice, option: HTMLOptionElement): Choice {
  const extras = extrasOf(option);
  return {
    ...choice,
    ...extras,
    keywords: [option.dataset.keywords, extras.detail].filter(Boolean).join(" "),
  };
}
