import { toQuery } from "../core/text.js";
import { Highlighter } from "../match/highlighter.js";
import type { Widget } from "../search/model/widget.js";

/** Marks the words of the field's text in the commands, which are filtered on the page. */
export function markCommands(widget: Widget): () => void {
  const highlighter = new Highlighter();
  const observer = new MutationObserver(mark);
  let isGuess = false;

  function mark(): void {
    const { input, values } = widget;
    const list = values.highlightValue ? widget.part("commands") : undefined;
    if (list) observer.observe(list, { subtree: true, childList: true });
    highlighter.mark(list && [list], toQuery(input.value), isGuess);
  }

  widget.onWidget("live-search-filter:filtered", ({ detail }) => {
    isGuess = !!detail.nearMatches;
    mark();
  });
  widget.onEnd(() => {
    observer.disconnect();
    highlighter.mark();
  });
  return mark;
}
