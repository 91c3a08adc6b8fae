import { toQuery } from "../../shared/text.js";
import type { Widget } from "../widget.js";
import { Highlighter } from "./highlighter.js";

/** Marks the words of the field's text in what is filtered on the page: commands, or a picker's own options. */
export function markOwnList(widget: Widget): () => void {
  const highlighter = new Highlighter();
  const observer = new MutationObserver(mark);

  function mark(): void {
    const { source, values } = widget;
    const list = values.highlightValue ? source.ownList : undefined;
    if (list) observer.observe(list, { subtree: true, childList: true });
    highlighter.mark(list && [list], toQuery(source.text));
  }

  widget.onWidget("live-search-filter:filtered", mark);
  widget.onEnd(() => {
    observer.disconnect();
    highlighter.mark();
  });
  return mark;
}
