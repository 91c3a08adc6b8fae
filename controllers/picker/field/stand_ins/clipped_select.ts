import { adoptStyle } from "../../../core/adopted_style.js";
import type { PickerWidget } from "../../model/picker_widget.js";
import { SelectMirror } from "./select_mirror.js";
import type { StandIn } from "./stand_in.js";

/**
 * The same rule as in the kit's stylesheet. A select that is hidden any other way cannot report that it is required.
 */
export const CLIP_RULE = `select[data-live-search-clipped]{position:absolute!important;width:1px!important;min-width:0!important;height:1px!important;min-height:0!important;margin:0!important;padding:0!important;border:0!important;clip-path:inset(50%)!important}`;

// These rules keep a field that the picker has created usable on a page without the stylesheet.
const BARE_RULES =
  "live-search-field[data-made] .live-search__status{position:absolute;clip-path:inset(50%)}live-search-field[data-made] [data-highlighted]{outline:2px solid}live-search-field[data-made] .live-search__panel{max-height:var(--_room)}";

/** The select is clipped out of sight, and the field has the kit's own look. */
export class ClippedSelect implements StandIn {
  readonly box: Element;
  readonly preparePopup?: () => void;
  readonly #widget: PickerWidget;
  readonly #mirror: SelectMirror;

  /** `preparePopup` is for a field that the picker has made itself, which has no popup at first. */
  constructor(widget: PickerWidget, select: HTMLSelectElement, preparePopup?: () => void) {
    const mirror = new SelectMirror(widget, select, "data-live-search-clipped");
    this.box = widget.root;
    this.preparePopup = preparePopup;
    this.#widget = widget;
    this.#mirror = mirror;
    this.update();
    mirror.takeFocus();
    ensureClipRule(select);
    widget.onEnd(() => mirror.shell.toggleAttribute("hidden", true));
  }

  update(): void {
    const { root, input } = this.#widget;
    // The server renders the root or the field with `hidden`, and each morph puts that attribute back.
    for (const element of [root, input]) element.toggleAttribute("hidden", false);
    this.#mirror.update();
  }

  formReset(): void {
    this.#mirror.formReset();
  }
}

// Only a page that lacks the stylesheet gets the rule, because the browser tries a new rule on every element, each
// option included. This asks just before the paint, when styles must be worked out anyway.
function ensureClipRule(select: HTMLSelectElement): void {
  requestAnimationFrame(() => {
    if (getComputedStyle(select).clipPath === "none") adoptStyle(CLIP_RULE + BARE_RULES);
  });
}
