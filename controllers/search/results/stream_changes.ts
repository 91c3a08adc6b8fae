import { intact } from "../../core/forms.js";
import { TURBO } from "../../turbo/events.js";
import type { Widget } from "../model/widget.js";
import type { Results } from "./results.js";

const NO_ROW =
  "[hidden],script,style,template,turbo-stream,[data-live-search-flash],[data-live-search-flash] *";

/** The count after a change, given the one before. */
export type Recount = (before: number | null) => number | null;

/** Calls back after each stream that changes the frame or a region, whoever sent it. */
export function onStreamChange(widget: Widget, results: Results, changed: (recount: Recount) => void): void {
  widget.onLast(TURBO.willRenderStream, ({ detail }) => {
    const { render } = detail;
    detail.render = async (stream) => {
      const records: MutationRecord[] = [];
      const observer = new MutationObserver((more) => records.push(...more));
      const { counter, count } = results;
      for (const part of results.parts) observer.observe(part, { subtree: true, childList: true });
      await render(stream);
      records.push(...observer.takeRecords());
      observer.disconnect();
      if (!records.length || widget.signal.aborted) return;
      changed(recount(records, results, counter !== results.counter || count !== results.count));
    };
  });
}

// A stream that adds or removes a row seldom states a new count.
function recount(records: MutationRecord[], results: Results, isRestated: boolean): Recount {
  const rows = (kind: "addedNodes" | "removedNodes"): number =>
    records.flatMap((record) => [...record[kind]].filter(isRow)).length;
  return (before) => {
    if (isRestated || before === null) return results.count;
    const count = before + rows("addedNodes") - rows("removedNodes");
    // The removed elements may not have been rows, so report zero only if their parents have no rows left.
    const isEmptied = records.every(({ target }) => ![...intact(target as Element).children].some(isRow));
    return count > 0 ? count : isEmptied ? 0 : before;
  };
}

function isRow(node: Node): node is Element {
  return node instanceof Element && !intact(node).matches(NO_ROW);
}
