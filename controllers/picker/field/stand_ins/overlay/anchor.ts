const PREFIX = "--live-search-anchor-";

let count = 0;

/** The CSS anchor name that ties the field to its select. The select keeps any names that the app has given it. */
export class Anchor {
  readonly name = `${PREFIX}${++count}-${Math.random().toString(36).slice(2, 6)}`;
  readonly #select: HTMLSelectElement;
  /** The select's whole `anchor-name`, once `read` has been called. */
  #names?: string;
  #inlineNames = "";

  constructor(select: HTMLSelectElement) {
    this.#select = select;
  }

  /** Reads the app's names. Call it in the read step of a batch, before `attach`. */
  read(): void {
    this.#inlineNames = appNamesIn(this.#select.style).join(", ");
    this.#names = [...appNamesIn(getComputedStyle(this.#select)), this.name].join(", ");
  }

  /** Call it again after a morph, which replaces the select's `style` attribute. */
  attach(): void {
    const { style } = this.#select;
    if (this.#names && style.getPropertyValue("anchor-name") !== this.#names)
      style.setProperty("anchor-name", this.#names);
  }

  detach(): void {
    const select = this.#select;
    if (this.#names) select.style.setProperty("anchor-name", this.#inlineNames);
    if (select.getAttribute("style") === "") select.removeAttribute("style");
  }
}

// A copy of a select, from a cloned row or a snapshot, still has the name that its original's picker gave it.
function appNamesIn(style: CSSStyleDeclaration): string[] {
  const names = style.getPropertyValue("anchor-name").split(", ");
  return names.filter((name) => name.startsWith("--") && !name.startsWith(PREFIX));
}
