import { isWithin } from "../core/dom.js";
import type { SearchSource } from "../core/events.js";
import type { Listing, SourceContext } from "../picker/model/option_source.js";
import { choiceOfRow, convertOptions, ROW } from "../picker/model/rows.js";
import { ServerSource } from "../picker/model/sources/server_source.js";
import type { Search } from "../request/search.js";
import { readForm } from "../search/form/search_form.js";
import { SearchSender } from "../search/form/search_sender.js";
import { LoadWatcher } from "../search/loads/load_watcher.js";
import { Loader } from "../search/loads/loader.js";
import { pageNumber } from "../search/model/urls.js";
import type { Widget } from "../search/model/widget.js";
import { checkWiring } from "../search/model/wiring.js";
import { keepOwnSrc } from "../search/results/own_src.js";
import { type Report, Results } from "../search/results/results.js";
import { SubmitWatcher } from "../turbo/submit_watcher.js";
import { buildFrameSearch, claimFrameId } from "./frame_search.js";

/** The rows in a `<turbo-frame>`. The search core fills it, so paging links, streams and Turbo's events all work. */
export class FrameSource extends ServerSource {
  readonly #search: Widget;
  readonly #results: Results;
  readonly #loader: Loader;
  readonly #sender: SearchSender;

  constructor(context: SourceContext) {
    super(context);
    const { session } = this;
    const search = buildFrameSearch(context, session);
    const submits = new SubmitWatcher(search, (form) => form === search.form);
    const results = new Results(search, session, (report) => this.#resultsShown(report));
    const ignore = (): void => {};
    this.#search = search;
    this.#results = results;
    this.#loader = new Loader(search, session, results, submits);
    this.#sender = new SearchSender(search, session, (asked, event) => {
      this.requested();
      this.#loader.load(asked, event);
    });
    const listeners = { turboWroteHistory: ignore, rowsAdded: ignore, expectAside: ignore, sayAside: ignore };
    new LoadWatcher({ widget: search, session, results, otherContentShown: ignore, ...listeners }, submits);

    // A copy of a picker, or a snapshot, may have the rows of a search that was under way.
    if (search.frame?.hasAttribute("data-live-search-idle")) this.showIdleContent();

    // A stream or a frame inside the frame can add rows at any time.
    const observer = new MutationObserver((changes) => {
      if (!changes.some(({ target }) => isWithin(search.frame, target))) return;
      this.#reread();
      observer.takeRecords();
    });
    observer.observe(search.root, { subtree: true, childList: true });
    search.onEnd(() => observer.disconnect());
    search.on(search.root, "turbo:before-frame-render", ({ detail }) => convertOptions(detail.newFrame));
    search.on(
      search.root,
      ["pointerdown", "keydown"],
      () => search.frame && claimFrameId(search.frame),
      true,
    );
  }

  override search(query: string, cause: SearchSource): void {
    const { frame, surface } = this.#search;
    if (frame) {
      claimFrameId(frame);
      keepOwnSrc(frame);
      surface.idleContent.keep(frame);
    }
    super.search(query, cause);
  }

  loadMore(): void {}

  readSearch(source: SearchSource): Search {
    this.#search.input.value = this.query ?? "";
    return readForm(this.#search, source);
  }

  canSearch(): boolean {
    return this.#search.root.isConnected && checkWiring(this.#search);
  }

  hasCached(search: Search): boolean {
    return !!this.#loader.cached(search);
  }

  showCached(search: Search): void {
    this.#loader.showCached(search);
  }

  sendSearch(search: Search): void {
    this.#sender.submit(search);
  }

  // The page may have given the frame rows of its own, to show while there is no query.
  override showIdleContent(): boolean {
    this.#search.surface.idleContent.show();
    this.listing = this.query === undefined ? undefined : this.#read({ query: "", isConfirmed: false });
    return true;
  }

  protected forgetAnswers(): void {
    this.#loader.forget();
  }

  #resultsShown({ search, origin }: Report): void {
    const page = origin === "link" ? pageNumber(search.url, this.#search.values.pagePathValue) : undefined;
    const listing = this.#read({ query: search.query, isConfirmed: origin !== "cache", page });
    this.listing = listing;
    this.context.changed();
    this.answered(listing, origin !== "confirmation");
  }

  // The rows are not reread while a search is rendering, because they do not match the listing's query then.
  #reread(): void {
    const { listing, session } = this;
    if (!listing || session.shown?.query !== listing.query || session.isOutdated) return;
    this.listing = this.#read(listing);
    this.context.changed();
  }

  #read(about: Omit<Listing, "choices">): Listing {
    const container = this.#search.frame;
    if (container) convertOptions(container);
    const choices = [...(container?.querySelectorAll<HTMLElement>(ROW) ?? [])].map(choiceOfRow);
    const { count } = this.#results;
    return { ...about, choices, container, total: count ?? (choices.length ? undefined : null) };
  }
}
