import { onLabelsChange } from "../core/labels.js";
import { onMorph } from "../turbo/morphing.js";
import { setOwner } from "../widget/boundaries.js";
import { translateMarkup } from "../widget/markup_labels.js";
import { WIDGET_LABELS } from "../widget/widget_labels.js";
import { ClippedSelect } from "./field/stand_ins/clipped_select.js";
import {
  ensurePanel,
  makeField,
  removeStaleFieldsBeside,
  tieToSelect,
} from "./field/stand_ins/made_field.js";
import { canOverlay, Overlay } from "./field/stand_ins/overlay/overlay.js";
import { OwnField } from "./field/stand_ins/own_field.js";
import type { StandIn } from "./field/stand_ins/stand_in.js";
import { FrameFocus } from "./interaction/frame_focus.js";
import { guardFromMorphs } from "./interaction/morph_guard.js";
import { Picker, type PickerKind } from "./interaction/picker.js";
import { HiddenInputHolder } from "./model/holders/hidden_input_holder.js";
import { SelectHolder } from "./model/holders/select_holder.js";
import type { SourceClass } from "./model/option_source.js";
import { PickerWidget } from "./model/picker_widget.js";

// This is the only file that decides which `Holder` and which `StandIn` each kind of markup gets.

const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };

// Each select's picker is tracked, because a morph may connect the new picker before it disconnects the old one.
const holdings = new WeakMap<HTMLSelectElement, PickerWidget>();

/**
 * Makes a picker of the controller's element. Without a `select`, its value is in a hidden input. Abort the returned
 * widget to end the picker.
 */
export function bind(
  element: HTMLElement,
  select: HTMLSelectElement | undefined,
  frameSource?: SourceClass,
): PickerWidget {
  if (select) holdings.get(select)?.abort();
  const isBare = element === select;
  const widget = new PickerWidget(isBare ? makeField() : element, element);
  if (select) holdings.set(select, widget);

  const kind: PickerKind = {
    frameSource,
    holder: (delegate) =>
      select ? new SelectHolder(widget, select, delegate) : new HiddenInputHolder(widget, delegate),
    standIn: (replace) => standInFor(widget, select, replace),
  };
  const frameFocus = new FrameFocus(widget);
  const picker = new Picker(widget, kind);
  frameFocus.follow(picker);
  if (isBare) {
    tieToSelect(widget, select);
    onMorph(widget, select, () => () => queueMicrotask(() => removeStaleFieldsBeside(select)));
  } else guardFromMorphs(widget, picker);

  const translate = isBare ? undefined : translateMarkup(widget, WIDGET_LABELS, () => widget.settings.labels);
  setOwner(element, picker);
  widget.onEnd(() => setOwner(element));
  watch(widget, picker, select, translate);
  return widget;
}

function standInFor(
  widget: PickerWidget,
  select: HTMLSelectElement | undefined,
  replace: (other: StandIn) => void,
): StandIn {
  if (!select) return new OwnField(widget);
  if (select !== widget.sender) return new ClippedSelect(widget, select);
  removeStaleFieldsBeside(select);
  const inOwnLook = (): StandIn => {
    select.after(widget.root);
    return new ClippedSelect(widget, select, () => ensurePanel(widget));
  };
  return canOverlay() ? new Overlay(widget, select, () => replace(inOwnLook())) : inOwnLook();
}

function watch(
  widget: PickerWidget,
  picker: Picker,
  select?: HTMLSelectElement,
  translate?: () => void,
): void {
  const { sender } = widget;
  const observer = new MutationObserver((changes) => {
    const isOfOptions = ({ target, type }: MutationRecord): boolean =>
      target === select ? type === "childList" : target !== sender;
    // Changes to the attributes that the picker itself sets on the select are ignored.
    const isOfSelect = ({ target, attributeName }: MutationRecord): boolean =>
      target === select && !attributeName?.startsWith("data-live-search-");
    const hasNewSettings = changes.some(({ attributeName }) => attributeName?.endsWith("-value"));
    if (hasNewSettings && widget.rereadSettings()) {
      translate?.();
      picker.settingsChanged();
    }
    if (changes.some(isOfOptions)) picker.optionsChanged();
    else if (changes.some(isOfSelect)) picker.follow();
  });
  observer.observe(sender, { attributes: true });
  if (select) observer.observe(select, EVERY_CHANGE);
  widget.onEnd(() => observer.disconnect());

  widget.on(
    document,
    "change",
    ({ target }) => widget.dependencies.includes(target as Element) && picker.invalidate(),
    true,
  );
  onLabelsChange(widget, () => picker.follow());
}
