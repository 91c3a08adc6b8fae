import type { Choice } from "./choice.js";
import { sentFor, withoutRepeats } from "./choice.js";
import type { OptionSource } from "./option_source.js";
import { isOffered } from "./option_source.js";
import type { PickerWidget } from "./picker_widget.js";
import type { Picks } from "./picks.js";

/** The row that picks every enabled match, as far as there is room, if the picker has such a row and can use it. */
export function selectAllRow(widget: PickerWidget, picks: Picks, source: OptionSource): Choice | undefined {
  const matches = (): Choice[] =>
    source.listing?.choices.filter((choice) => !choice.isDisabled && isOffered(choice, picks)) ?? [];
  const isWanted = widget.settings.selectAll && picks.holder.isMultiple && !source.isRemote;
  if (!isWanted || picks.refusal || source.listing?.isGuess || !matches().length) return undefined;
  // The matches are read again, because the row outlasts a change of the text.
  return {
    value: "",
    label: widget.label("pickAll"),
    act: () => picks.add(withoutRepeats(matches(), sentFor).slice(0, picks.room)),
  };
}
