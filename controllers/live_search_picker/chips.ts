import type { Connection } from "../shared/connection.js";
import { ensureId, freeKey, hasFocus, isWithin, setAttribute } from "../shared/dom.js";
import type { Words } from "./labels.js";
import { isSamePick, labelsOf, type Pick } from "./pick.js";

interface Chip {
  pick: Pick;
  element: HTMLElement;
  button: HTMLButtonElement;
}

/** The picks of a picker of several values, each with a button that removes it. Arrows reach them, and Tab does not. */
export class Chips {
  readonly #holder: HTMLElement;
  readonly #field: HTMLInputElement;
  readonly #words: Words;
  readonly #remove: (pick: Pick) => void;
  #chips: Chip[] = [];

  constructor(
    connection: Connection,
    holder: HTMLElement,
    field: HTMLInputElement,
    words: Words,
    remove: (pick: Pick) => void,
  ) {
    this.#holder = holder;
    this.#field = field;
    this.#words = words;
    this.#remove = remove;
    // A copy of a picker comes with chips that are no longer its own.
    holder.replaceChildren();

    connection.on(holder, "mousedown", (event) => event.preventDefault());
    connection.on(holder, "click", (event) => {
      const chip = this.#chips.find(({ button }) => isWithin(button, event.target));
      if (!chip) return;
      // The picker may stand in a label, and by now the button is gone.
      event.preventDefault();
      if (!hasFocus(holder)) field.focus();
      remove(chip.pick);
    });
    connection.on(holder, "keydown", (event) => this.#pressedOnChip(event));
    connection.on(field, "keydown", (event) => this.#pressedInField(event));
  }

  /** The id of the element whose name says what is picked. */
  get summaryId(): string | undefined {
    return this.#chips.length ? ensureId(this.#holder) : undefined;
  }

  // Only what differs is changed: a chip that was drawn anew between press and release would lose the click.
  render(picks: Pick[]): void {
    const holder = this.#holder;
    const previous = this.#chips;
    const focusedAt = previous.findIndex(({ button }) => hasFocus(button));
    const chips = picks.map(
      (pick) =>
        previous.find((chip) => isSamePick(chip.pick, pick) && chip.pick.label === pick.label) ??
        this.#build(pick),
    );
    this.#chips = chips;

    const gone = previous.filter((chip) => !chips.includes(chip));
    if (gone.includes(previous[focusedAt] as Chip)) this.#field.focus();
    for (const { element } of gone) element.remove();
    chips.forEach(({ element, button }, index) => {
      if (holder.children[index] !== element) holder.insertBefore(element, holder.children[index] ?? null);
      button.toggleAttribute("disabled", this.#field.disabled);
    });
    // In a toolbar, a screen reader leaves the arrow keys to the page.
    setAttribute(holder, "role", chips.length ? "toolbar" : undefined);
    const summary = chips.length ? this.#words("pickSelected", { label: labelsOf(picks) }) : undefined;
    setAttribute(holder, "aria-label", summary);
  }

  #build(pick: Pick): Chip {
    const element = Object.assign(document.createElement("span"), { className: "live-search__chip" });
    const text = Object.assign(document.createElement("bdi"), { textContent: pick.label, title: pick.label });
    const button = Object.assign(document.createElement("button"), {
      type: "button",
      tabIndex: -1,
      textContent: "×",
      ariaLabel: this.#words("pickRemove", { label: pick.label }),
    });
    element.append(text, button);
    return { pick, element, button };
  }

  #pressedInField(event: KeyboardEvent): void {
    const last = this.#chips.at(-1);
    // A key that is held to erase the text must not go on into the chips.
    if (!last || event.repeat || this.#field.selectionEnd) return;
    if (freeKey(event) === "Backspace" && !this.#field.value) this.#remove(last.pick);
    else if (this.#stepFor(event) < 0) {
      event.preventDefault();
      last.button.focus();
    }
  }

  #pressedOnChip(event: KeyboardEvent): void {
    const chips = this.#chips;
    const at = chips.findIndex(({ button }) => button === event.target);
    const key = freeKey(event);
    const step = this.#stepFor(event);

    if (step || key === "Home") (chips[step ? Math.max(0, at + step) : 0]?.button ?? this.#field).focus();
    else if (/^(Backspace|Delete)$/.test(key)) {
      if (!event.repeat) chips[at]?.button.click();
    } else {
      // Tab and typing go on from the field.
      if (/^(\S|End|Tab|ArrowDown|ArrowUp)$/u.test(key)) this.#field.focus();
      return;
    }
    event.preventDefault();
  }

  /** -1 for the arrow towards the first chip, and 1 for the one towards the field. */
  #stepFor(event: KeyboardEvent): number {
    const step = ["ArrowLeft", "", "ArrowRight"].indexOf(freeKey(event) || "none") - 1;
    if (step < -1 || event.altKey || event.metaKey) return 0;
    return getComputedStyle(this.#field).direction === "rtl" ? -step : step;
  }
}
