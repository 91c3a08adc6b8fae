import { isWithin } from "../core/dom.js";
import type { SearchSource } from "../core/events.js";
import { readValues } from "../core/read_values.js";
import type { Listing, SourceContext } from "../picker/model/option_source.js";
import type { PickerWidget } from "../picker/model/picker_widget.js";
import { choiceOfRow, convertOptions, ROW } from "../picker/model/rows.js";
import { ServerSource } from "../picker/model/sources/server_source.js";
import type { RequestPolicy } from "../request/policy.js";
import type { Search } from "../request/search.js";
import type { Transport } from "../request/search_session.js";
import { readForm } from "../search/form/search_form.js";
import { FrameSearch } from "../search/frame_search.js";
import { pageNumber } from "../search/model/urls.js";
import { VALUES } from "../search/model/values.js";
import type { Host, QueryField } from "../search/model/widget.js";
import { Widget } from "../search/model/widget.js";
import { checkWiring } from "../search/model/wiring.js";
import { PopupIdleContent } from "../search/results/idle_content.js";
import { PopupList } from "../search/results/lists.js";
import { keepOwnSrc } from "../search/results/own_src.js";
import type { Results, ResultsReport } from "../search/results/results.js";
import { TURBO } from "../turbo/events.js";
import { claimFrameId } from "./frame_id.js";

/** The rows in a `<turbo-frame>`. The search core fills it, so paging links, streams and Turbo's events all work. */
export class FrameSource extends ServerSource {
  readonly transport: Transport;
  protected readonly policy: RequestPolicy;
  readonly #search: Widget;
  readonly #results: Results;
  readonly #query: QueryField = { name: "", value: "", defaultValue: "" };

  constructor(context: SourceContext) {
    super(context);
    const { root, sender, input } = context.widget;
    const find: Host["find"] = (name) => (name === "input" ? [input] : []);
    const search = new Widget({ root, sender, find, values: valuesOf(context.widget), query: this.#query });
    search.surface = { list: new PopupList(search), idleContent: new PopupIdleContent(search, () => true) };
    search.on(sender, "live-search:after-search", () => this.requested());
    context.life.onEnd(() => search.abort());
    this.#search = search;
    const { policy, loader, results } = new FrameSearch(search, this.session, {
      resultsShown: (report) => this.#resultsShown(report),
    });
    this.policy = policy;
    this.transport = loader;
    this.#results = results;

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
    search.on(search.root, TURBO.willRenderFrame, ({ detail }) => convertOptions(detail.newFrame));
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

  readSearch(source: SearchSource): Search {
    this.#query.value = this.query ?? "";
    return readForm(this.#search, source);
  }

  protected canAsk(): boolean {
    return this.#search.root.isConnected && checkWiring(this.#search);
  }

  // The page may have given the frame rows of its own, to show while there is no query.
  override showIdleContent(): boolean {
    this.#search.surface.idleContent.show();
    this.listing = this.query === undefined ? undefined : this.#read({ query: "", isConfirmed: false });
    return true;
  }

  #resultsShown({ search, origin }: ResultsReport): void {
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

/** The picker's settings, and the values of `live-search` that only a frame uses, as that controller would have them. */
function valuesOf(widget: PickerWidget): Host["values"] {
  const all = {
    ...readValues(widget.sender, ["live-search"], VALUES, (cause) => widget.warn(cause)),
    ...widget.settings,
  };
  const values = Object.fromEntries(Object.entries(all).map(([name, value]) => [`${name}Value`, value]));
  return { ...values, identifier: "live-search" } as Host["values"];
}
