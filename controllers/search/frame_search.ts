import { RequestPolicy } from "../request/policy.js";
import type { SearchSession } from "../request/search_session.js";
import { SubmitWatcher } from "../turbo/submit_watcher.js";
import type { LoadListener } from "./loads/context.js";
import { LoadWatcher } from "./loads/load_watcher.js";
import { Loader } from "./loads/loader.js";
import type { Widget } from "./model/widget.js";
import type { Marks, ResultsReport } from "./results/results.js";
import { Results } from "./results/results.js";

/** What the owner of a frame search is told. */
export interface FrameSearchDelegate extends Partial<LoadListener> {
  resultsShown(report: ResultsReport): void;
}

const ignore = (): void => {};

/** Fills a widget's frame. It sends the session's searches, renders their answers, and follows Turbo's own loads. */
export class FrameSearch {
  readonly results: Results;
  readonly policy: RequestPolicy;
  readonly loader: Loader;
  readonly watcher: LoadWatcher;

  constructor(widget: Widget, session: SearchSession, delegate: FrameSearchDelegate, marks?: Marks) {
    const submits = new SubmitWatcher(widget, (form) => form === widget.form);
    const results = new Results(widget, session, delegate.resultsShown, marks);
    const silent = {
      turboWroteHistory: ignore,
      rowsAdded: ignore,
      reveal: ignore,
      expectAside: ignore,
      sayAside: ignore,
      otherContentShown: ignore,
    };
    const policy = new RequestPolicy(widget, session, {
      isCacheOn: () => widget.values.cacheValue && !widget.values.turboStreamValue,
      isPage: (url) => widget.surface.list.isListOfPage(url),
    });
    const context = { widget, session, results, policy, ...silent, ...delegate };
    this.results = results;
    this.policy = policy;
    this.watcher = new LoadWatcher(context, submits);
    this.loader = new Loader(context, submits);
  }
}
