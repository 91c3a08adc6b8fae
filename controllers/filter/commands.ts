import { setAttribute } from "../core/dom.js";
import { resetOrder } from "../list/shown_order.js";
import { type Candidate, type Scored, score } from "../match/rank.js";
import { Step } from "../match/steps.js";
import { groupNameOf } from "./command_markup.js";
import { orderCommands } from "./command_order.js";
import { readableParts } from "./readable_text.js";

interface Command extends Candidate {
  element: HTMLElement;
}

/** Ranks the commands of a palette or a dropdown, and shows the best first. */
export class Commands {
  /** True if nothing matched, and the commands that are shown are one typo away from the query. */
  isGuess = false;
  #lists: HTMLElement[] = [];
  #commands: Command[] = [];
  #available: Command[] = [];

  /**
   * Forgets the commands and switches to these lists. Their order is reset, as a restored page may have them sorted.
   */
  reset(lists: HTMLElement[] = []): void {
    for (const list of [...this.#lists, ...lists]) resetOrder(list);
    for (const { element } of this.#commands) describe(element);
    this.#lists = lists;
    this.#commands = [];
    this.#available = [];
  }

  read(element: HTMLElement, groups: HTMLElement[]): void {
    const label = readableParts(element).join(" ");
    // A whole list's name, such as "Commands", would match every command.
    const own = groups.filter((group) => this.#lists.some((list) => list !== group && list.contains(group)));
    const group = { label: groupNameOf(own) };
    this.#commands.push({ element, label, keywords: element.dataset.keywords, group });
  }

  /** The commands that match, best first. One that the app has hidden takes no part. */
  match(query: string, isAvailable: (element: HTMLElement) => boolean, mayGuess: boolean): HTMLElement[] {
    const available = this.#commands.filter(({ element }) => isAvailable(element));
    // The matcher keeps its work for as long as it is given the same array.
    if (available.length !== this.#available.length) this.#available = available;
    const { scored, isGuess } = score(this.#available, query, "commands");
    const matches = isGuess && !mayGuess ? [] : scored;
    this.isGuess = isGuess && mayGuess;

    const places = new Map(matches?.map((match, place) => [match.candidate, { ...match, place }]));
    for (const command of this.#commands) describe(command.element, places.get(command));
    return (matches?.map(({ candidate }) => candidate) ?? this.#commands).map(({ element }) => element);
  }

  /** Call it once the matches are visible, because the way to order them depends on their layout. */
  showInOrder(matches: HTMLElement[]): void {
    for (const list of this.#lists) {
      resetOrder(list);
      orderCommands(list, matches);
    }
  }
}

/** Writes how the command matches into attributes, so that `css-highlight-nav` can start on the best match. */
function describe(element: HTMLElement, match?: Scored<Command> & { place: number }): void {
  setAttribute(element, "data-match", match && kindOf(match.step));
  setAttribute(element, "data-match-place", match && String(match.place));
}

function kindOf(step: number): string {
  if (step <= Step.labelStart) return "start";
  if (step <= Step.inLabel) return "name";
  return step === Step.elsewhere ? "keywords" : "guess";
}
