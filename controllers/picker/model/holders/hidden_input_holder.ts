import { setAttribute } from "../../../core/dom.js";
import { onMorph } from "../../../turbo/morphing.js";
import { type Fill, onFill } from "../../../widget/form_fills.js";
import type { Choice } from "../choice.js";
import { areAlike, sentFor } from "../choice.js";
import type { Holder, HolderDelegate } from "../holder.js";
import { findOwnPart, OWN_MARKER, type PickerWidget } from "../picker_widget.js";
import { afterRestoring, checkDependencies } from "./browser_restore.js";
import { SeenLabels } from "./seen_labels.js";
import { SentPicks } from "./sent_picks.js";

/** The holder of a `pickName` picker. The server writes the value's label as the field's text. */
export class HiddenInputHolder implements Holder {
  readonly isMultiple = false;
  readonly highlightsMatch = false;
  readonly emptiesOnErase = true;
  readonly canBeEmptied = true;
  readonly #widget: PickerWidget;
  readonly #sent: SentPicks;
  readonly #labels = new SeenLabels(() => `${this.#widget.settings.url} ${this.control.name}`);

  constructor(widget: PickerWidget, delegate: HolderDelegate) {
    const { root } = widget;
    this.#widget = widget;
    this.#sent = new SentPicks(widget, this);

    const missed = onFill(widget, this.control, (fill) => {
      this.#learnLabels(fill);
      delegate.changed();
    });
    // A hidden input has no default value, so the server's is noted in an attribute, which a snapshot keeps.
    this.control.dataset.initial ??= missed?.previousValue ?? this.control.value;
    this.#takeFromServer(root, this.#initial);

    widget.on(root, ["input", "change"], ({ target }) => target === this.control && delegate.changed());
    widget.onLast("reset", ({ target, defaultPrevented }) => {
      if (target !== this.control.form || defaultPrevented) return;
      this.control.value = this.#initial;
      delegate.restored();
    });
    afterRestoring(widget, root.closest("live-search") ?? root, () =>
      checkDependencies(widget, this, delegate),
    );
    onMorph(widget, root, (incoming) => this.#willMorph(incoming, delegate));
  }

  get control(): HTMLInputElement {
    return findOwnPart(this.#widget.root, "value") as HTMLInputElement;
  }

  get takesBlank(): boolean {
    return !this.#widget.input.required;
  }

  get picks(): Choice[] {
    const { value } = this.control;
    return value ? [this.#labels.recall(value)] : [];
  }

  set picks([pick]: Choice[]) {
    this.control.value = pick?.value ?? "";
    if (pick) this.#labels.remember(pick);
  }

  chooseBlank(): void {
    this.picks = [];
  }

  get #initial(): string {
    return this.control.dataset.initial ?? "";
  }

  #learnLabels({ page }: Fill): void {
    for (const copy of page?.querySelectorAll<HTMLInputElement>(`[${OWN_MARKER}~="value"]`) ?? [])
      if (copy.name === this.control.name)
        this.#labels.remember(renderedChoice(copy.closest("[data-controller]") ?? copy, copy.value));
  }

  // The user's pick survives a morph, unless it is the one that was submitted or the server's value has changed.
  #willMorph(incoming: Element, delegate: HolderDelegate): () => void {
    const { value } = this.control;
    const served = (findOwnPart(incoming, "value") as HTMLInputElement | undefined)?.value ?? "";
    const sent = this.#sent.take();
    const isKept = sent ? !areAlike(sent, this.picks, sentFor) : served === this.#initial;
    const rendered = incoming.cloneNode(true) as Element;
    return () => {
      this.control.dataset.initial = served;
      this.control.value = isKept ? value : served;
      this.#takeFromServer(rendered, served);
      delegate.changed();
    };
  }

  // Copies the server's label and validation attributes to the field. The helper and `<live-search>` can put those
  // attributes only on a wrapper, where a screen reader would not find them, and a morph skips the field.
  #takeFromServer(rendered: Element, value: string): void {
    const { root, input } = this.#widget;
    const tag = root.matches("live-search > *") ? root.parentElement : null;
    const choice = renderedChoice(rendered, value);
    this.#labels.remember(choice);
    input.defaultValue = choice.label;
    for (const name of ["aria-invalid", "aria-describedby"]) {
      const marked = [tag, root, findOwnPart(rendered, "input")].find((element) =>
        element?.hasAttribute(name),
      );
      setAttribute(input, name, marked?.getAttribute(name) ?? undefined);
    }
  }
}

function renderedChoice(picker: Element, value: string): Choice {
  const field = findOwnPart(picker, "input") as HTMLInputElement | undefined;
  return { value, label: value && (field?.defaultValue ?? "") };
}
