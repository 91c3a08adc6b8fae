import type { OptionSource, SourceClass, SourceContext } from "../option_source.js";
import type { PickerWidget } from "../picker_widget.js";
import { FetchSource } from "./fetch_source.js";
import { OwnOptionsFirst } from "./own_options_first.js";
import { SelectSource } from "./select_source.js";

/** Chooses the source of options from the settings. An entry point without the search core has no `forFrames`. */
export function chooseSource(widget: PickerWidget, forFrames?: SourceClass): SourceClass {
  const { url, turboFrame } = widget.settings;
  if (!url) return SelectSource;
  if (!turboFrame && !widget.frame) return FetchSource;

  if (/\.json([?#]|$)/.test(url)) {
    widget.warn(`${url} answers with JSON, which cannot fill a frame. Remove the turboFrame setting`);
    return FetchSource;
  }
  if (forFrames) return forFrames;
  widget.warn(
    'turboFrame needs the search core. Import "hotwire-live-search" in place of "hotwire-live-search/picker"',
  );
  return SelectSource;
}

export function buildSource(Source: SourceClass, context: SourceContext): OptionSource {
  const source = new Source(context);
  return source.isRemote ? new OwnOptionsFirst(source, context) : source;
}
