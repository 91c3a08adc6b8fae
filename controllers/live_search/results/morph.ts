import { Connection } from "../../shared/connection.js";
import { ensureId, forgetId, hasMadeUpId, setAttribute } from "../../shared/dom.js";
import { intact } from "../../shared/forms.js";
import { morphChildren } from "../../turbo/morphing.js";
import type { Widget } from "../widget.js";
import { controlName, Entries } from "./entries.js";
import { PageEdits } from "./page_edits.js";
import { pairRows } from "./rows.js";

// In more elements than this, a morph takes too long to be worth it for a class that a script has set.
const MANY = 3000;

/**
 * A morph pairs elements without ids by position, so a notice added above the widget would get it rebuilt.
 * This lends the field and its twin in `next` one id, which pairs all their ancestors. Returns the undo.
 */
export function pairField(widget: Widget, current: Element, next: Element): () => void {
  const { input } = widget;
  const twin = widget.twinOfField(intact(current), intact(next));
  // One that was lent may be left over, if the controller disconnected during that morph.
  const isLent = twin && !twin.id && (!input.id || hasMadeUpId(input));
  if (isLent) twin.id = ensureId(input);
  return () => isLent && forgetId(input);
}

/** Morphs the frame or a region, and changes only what the server has changed since its last answer. */
export class Morpher {
  readonly #widget: Widget;
  readonly #edits: PageEdits;
  /** Forms that were saved, and not touched since. What they hold is the server's to say. */
  readonly #saved = new WeakSet<EventTarget>();

  constructor(widget: Widget) {
    this.#widget = widget;
    this.#edits = new PageEdits(widget);
    widget.on(document, "turbo:submit-start", ({ target, detail }) => {
      if (target && !detail.formSubmission.isSafe) this.#saved.add(target);
    });
    widget.on(document, "turbo:submit-end", ({ target, detail }) => {
      if (target && detail.success === false) this.#saved.delete(target);
    });
    widget.on(
      document,
      "input",
      ({ target }) => this.#saved.delete((target as HTMLInputElement).form as EventTarget),
      true,
    );
  }

  /** Call it as soon as a frame or a region is known. */
  watch(container: Element): void {
    this.#edits.watch(container);
  }

  /** Whether replacing its content would lose something of the person's or the page's, other than the focus. */
  isInUse(container: Element): boolean {
    const isEdited = (): boolean =>
      intact(container).getElementsByTagName("*").length < MANY && this.#edits.areWithin(container);
    return this.#entriesIn(container).areWithin(container) || isEdited();
  }

  morphAttributes(element: Element, twin: Element): void {
    this.#edits.mergeInto(twin, element);
    this.resetAttributes(element, twin);
  }

  /** Also undoes what the page has changed. */
  resetAttributes(element: Element, twin: Element): void {
    for (const { name } of [...intact(element).attributes, ...intact(twin).attributes])
      if (name !== "data-live-search-region")
        setAttribute(intact(element), name, intact(twin).getAttribute(name) ?? undefined);
    this.#edits.settle(element);
  }

  /** `isSameList`: the content is a newer answer to the same search. */
  morphChildren(element: Element, content: Element, isSameList: boolean): void {
    const morphing = new Connection(element);
    const undoField = pairField(this.#widget, element, content);
    const undoRows = pairRows(element, content, isSameList);
    const entries = this.#entriesIn(element);

    morphing.on(element, "turbo:before-morph-element", (event) => {
      const target = event.target as Element;
      const twin = event.detail.newElement;
      // A row's own frame has gone on to a form, of which the list's answer knows nothing.
      if (twin && isSameList && intact(target).matches("turbo-frame[src]") && entries.areWithin(target))
        event.preventDefault();
      else if (twin) this.#edits.mergeInto(twin, target);
    });
    morphChildren(element, content);
    morphing.abort();
    entries.restore();
    undoRows();
    undoField();
  }

  // The answer is to what the search's own controls say, and it has the last word on them.
  #entriesIn(container: Element): Entries {
    const { form } = this.#widget;
    return new Entries(container, (control) =>
      control.form === form ? !controlName(control) : !this.#saved.has(control.form as EventTarget),
    );
  }
}
