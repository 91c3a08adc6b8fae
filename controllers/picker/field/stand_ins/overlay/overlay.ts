import { Connection } from "../../../../core/connection.js";
import { hasFocus } from "../../../../core/dom.js";
import { ownerOf } from "../../../../widget/boundaries.js";
import { isListBox } from "../../../model/option_elements.js";
import type { PickerWidget } from "../../../model/picker_widget.js";
import { batch, type Job } from "../batch.js";
import { isHiddenItself } from "../field_name.js";
import { ensurePanel } from "../made_field.js";
import { SelectMirror } from "../select_mirror.js";
import type { StandIn } from "../stand_in.js";
import { Anchor } from "./anchor.js";
import { Growth } from "./growth.js";
import { Layer } from "./layer.js";
import { boxLook, colours } from "./look.js";
import { Pane } from "./pane.js";
import { PositionedParent } from "./positioned_parent.js";
import { putBeside } from "./side.js";
import { onSizeChange, onThemeChange } from "./watchers.js";

let hasAnchors: boolean | undefined;

/** Whether the browser can lay the field over the select, which takes CSS anchor positioning. */
export function canOverlay(): boolean {
  hasAnchors ??= CSS.supports("width", "anchor-size(width)");
  return hasAnchors;
}

function hasStylesheet(): boolean {
  return !!getComputedStyle(document.documentElement).getPropertyValue("--_live-search");
}

/** The app's select stays on the page as the visible box, and the field lies over it. */
export class Overlay implements StandIn {
  readonly box: HTMLSelectElement;
  readonly #widget: PickerWidget;
  readonly #life: Connection;
  readonly #giveWay: () => void;
  readonly #mirror: SelectMirror;
  readonly #parent: PositionedParent;
  readonly #pane: Pane;
  readonly #layer: Layer;
  readonly #anchor: Anchor;
  readonly #growth: Growth;
  #isPlaced = false;

  /**
   * If the page turns out to lack the kit's stylesheet, the overlay ends and calls `giveWay`. It finds that out later,
   * together with all other pickers, because reading a style now would make the browser style the page once more.
   */
  constructor(widget: PickerWidget, select: HTMLSelectElement, giveWay: () => void) {
    const life = new Connection(widget.root);
    this.box = select;
    this.#widget = widget;
    this.#life = life;
    this.#giveWay = giveWay;
    this.#mirror = new SelectMirror(widget, select, "data-live-search-covered", life);
    this.#parent = new PositionedParent(life, select);
    this.#pane = new Pane(widget, select);
    this.#layer = new Layer(life, select, widget.root, () => this.#paintSoon());
    this.#anchor = new Anchor(select);
    this.#growth = new Growth(select, widget.input);
    widget.onEnd(() => life.abort());
    life.onEnd(() => {
      this.#growth.undo();
      select.removeAttribute("data-live-search-blank");
      this.#anchor.detach();
    });
  }

  update(): void {
    this.#mirror.update();
    this.#anchor.attach();
    this.#paintSoon();
  }

  textChanged(): void {
    if (this.#showsField() !== this.box.hasAttribute("data-live-search-blank")) this.#paintSoon();
  }

  preparePopup(): void {
    ensurePanel(this.#widget);
  }

  formReset(): void {
    this.#mirror.formReset();
  }

  // A label around the picker clicks its first control, which could be a chip's remove button. A hidden <meter> comes
  // first instead, and passes the focus to the field.
  #catchLabel(): void {
    const { root, input } = this.#widget;
    const firstControl = Object.assign(document.createElement("meter"), { hidden: true });
    root.firstElementChild?.prepend(firstControl);
    this.#widget.on(firstControl, "click", (event) => {
      event.stopPropagation();
      input.focus();
    });
  }

  /** Whether the field shows its own text. When not in use, a one-row select shows its label and needs no copying. */
  #showsField(): boolean {
    const { root } = this.#widget;
    return isListBox(this.box) || hasFocus(root) || root.matches("[data-state]:not([data-state=closed])");
  }

  #paintSoon(): void {
    batch(this, () => {
      if (this.#life.signal.aborted) return undefined;
      if (!this.#isPlaced) return this.#start();
      return this.#widget.root.parentNode === this.box.parentNode ? this.#paint() : this.#place();
    });
  }

  readonly #start: Job = () => {
    if (!hasStylesheet())
      return () => {
        this.#life.abort();
        this.#giveWay();
      };
    const { root } = this.#widget;
    this.#isPlaced = true;
    root.toggleAttribute("data-overlay");
    setOwnStyle(root, "position-anchor", this.#anchor.name);
    this.#anchor.read();
    this.#listen();
    const place = this.#place();
    return () => {
      this.#anchor.attach();
      return place?.();
    };
  };

  #listen(): void {
    const life = this.#life;
    const { root, input } = this.#widget;
    const select = this.box;
    // This cannot wait for the click, because the focus raises the field and the button is then released over that.
    // A test driver that chooses an option sends the event too, and must not be left with an open list.
    life.on(select, "mousedown", (event) => {
      event.preventDefault();
      input.focus();
      if (event.isTrusted && !event.button) ownerOf(select)?.open();
    });
    if (select.closest("label:not([for])")) this.#catchLabel();
    const repaint = (): void => this.#paintSoon();
    life.on(root, ["focusin", "focusout"], repaint);
    for (const element of [select, input.parentElement as Element]) onSizeChange(life, element, repaint);
    onThemeChange(life, select, () => {
      this.#layer.outdate();
      repaint();
    });
  }

  readonly #place: Job = () => {
    const position = this.#parent.check();
    const put = putBeside(this.box, this.#widget.root, () => {
      const write = this.#paint();
      return () => {
        const next = write?.();
        this.#mirror.takeFocus();
        return next;
      };
    });
    return () => {
      position();
      return put?.();
    };
  };

  readonly #paint: Job = () => {
    const { root } = this.#widget;
    const select = this.box;
    const showsField = this.#showsField();
    const isInUse = showsField && (hasFocus(root) || root.dataset.state !== "closed");
    const look = showsField ? { ...boxLook(select), ...colours(select, this.#widget) } : {};
    const layer = this.#layer.read(isInUse);
    const isHidden = isHiddenItself(select);
    const confine = this.#pane.check();

    return () => {
      for (const [name, value] of Object.entries(look)) root.style.setProperty(name, value);
      for (const [name, value] of Object.entries(layer)) setOwnStyle(root, name, value);
      root.toggleAttribute("hidden", isHidden);
      root.toggleAttribute("data-shown", showsField);
      select.toggleAttribute("data-live-search-blank", showsField);
      confine();
      return isListBox(select) || this.#growth.hasGrown ? this.#growth.fit : undefined;
    };
  };
}

// A custom property would be inherited by all that is in the field. The browser could then not share the styles of
// one field's parts with the next, and a page of many pickers would start much more slowly.
function setOwnStyle(field: HTMLElement, name: string, value: string): void {
  field.style.setProperty(name, value, "important");
}
