import { setAttribute } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import type { Search } from "../../request/search.js";
import type { SearchSession } from "../../request/search_session.js";
import { isUnloaded } from "../../turbo/frames.js";
import { currentVisit } from "../../turbo/session.js";
import { completeForm, followLink, noteDefaults, restoreForm } from "../form/form_filling.js";
import { readForm } from "../form/search_form.js";
import type { Widget } from "../model/widget.js";
import type { SearchHistory } from "./search_history.js";

/** The key of the search whose confirmed results are shown, or "". It survives in Turbo's snapshots. */
const SHOWN = "data-live-search-shown";
/** The URL of the current results, confirmed or not. A newer answer for this URL keeps the user's changes in them. */
const LISTED = "data-live-search-listed";

/**
 * Records in attributes which search the results answer, for the next controller that connects. A `key` of `null` makes
 * the markup count as new from the server.
 */
export function stampResults(widget: Widget, key: string | null, shown?: Search): void {
  const stamped = stampedElement(widget);
  setAttribute(stamped, SHOWN, key ?? undefined);
  setAttribute(stamped, LISTED, shown?.url);
}

/**
 * Brings field, URL and results into agreement on connect. The page may be new from the server, a snapshot with
 * text that was never sent, or the same elements again; and someone may have typed before the script ran.
 */
export class Arrival {
  readonly #widget: Widget;
  readonly #history: SearchHistory;
  /** The value of the `SHOWN` attribute, which is null on markup that is new from the server. */
  readonly #stamp: string | null;
  readonly #isRestoring: boolean;
  readonly #wasTyped: boolean;
  readonly #rendered: Search;

  constructor(widget: Widget, history: SearchHistory) {
    const { input } = widget;
    this.#widget = widget;
    this.#history = history;
    this.#stamp = stampedElement(widget).getAttribute(SHOWN);
    this.#isRestoring = history.isOn && currentVisit()?.action === "restore";
    this.#wasTyped = input.value !== input.defaultValue;
    this.#rendered = readForm(widget, "refresh");
  }

  /** Returns whether the page holds the server's own answer to a search, which may be "no results". */
  reconcile(session: SearchSession): boolean {
    const widget = this.#widget;
    const history = this.#history;
    noteDefaults(widget);
    this.#fillForm();

    const search = readForm(widget, this.#wasTyped && !this.#isRestoring ? "input" : "refresh");
    if (history.remembered?.key === search.key) search.url = history.remembered.url;
    else if (this.#isListPage && !this.#wasTyped) search.url = location.href;

    if (!this.#isAnswered(search)) {
      if (stampedElement(widget).getAttribute(LISTED) === search.url) session.unconfirmedResultsFound(search);
      stampResults(widget, "", session.shown);
      session.search(search.source, search);
      return false;
    }
    // Keep the URL only on a new or restored page. On any other, the previous connection may have put off writing the
    // URL during a page refresh, and it still has to be written.
    if (this.#isNew || this.#isRestoring) history.keepAddress();
    session.resultsShown(search);
    // A blank frame on a page where nobody has searched is not "no results".
    return this.#isNew && !!(search.query || (this.#isListPage && location.search));
  }

  get #isNew(): boolean {
    return this.#stamp === null;
  }

  /** Whether the server rendered this list for the page's own URL. False if a stream or a frame brought the widget. */
  get #isListPage(): boolean {
    const widget = this.#widget;
    const cameWithPage = !this.#history.remembered || !!currentVisit();
    return this.#isNew && cameWithPage && widget.surface.list.isListOfPage(location.href);
  }

  #fillForm(): void {
    const widget = this.#widget;
    const { remembered, isOn } = this.#history;
    if (remembered && (this.#isRestoring || (this.#isNew && !this.#wasTyped)))
      restoreForm(widget, remembered.key);
    else if (this.#isRestoring && !this.#isNew) followLink(widget, location.href);
    else if (this.#isNew && (isOn || this.#isListPage)) completeForm(widget, location.href);
  }

  #isAnswered({ key, query }: Search): boolean {
    const { frame, surface } = this.#widget;
    if (!this.#isNew) return this.#stamp === key;
    const isAwaited = query && frame && (isUnloaded(frame) || surface.idleContent.isAllThatCame(frame));
    return !this.#wasTyped && !isAwaited && (this.#isListPage || key === this.#rendered.key);
  }
}

// A frame that holds the form stays when its content is replaced, so in that case only the form can tell whether the
// markup is new.
function stampedElement({ frame, form }: Widget): Element {
  return frame && !frame.contains(form) ? frame : intact(form);
}
