import type { Download } from "../../../core/download.js";
import { readBody, transfer } from "../../../core/download.js";
import type { SearchSource } from "../../../core/events.js";
import type { Failure } from "../../../request/failure.js";
import { failureFrom, refusalOf } from "../../../request/failure.js";
import type { Outgoing } from "../../../request/policy.js";
import { MAX_ANSWER_LENGTH, RequestPolicy } from "../../../request/policy.js";
import type { Search } from "../../../request/search.js";
import type { Transport } from "../../../request/search_session.js";
import { isBusy } from "../../../request/state.js";
import { paramsOfDependencies } from "../../../widget/dependencies.js";
import { keyOf, withoutRepeats } from "../choice.js";
import type { Page } from "./answer_page.js";
import { inGroups, readAnswer } from "./answers.js";
import { ServerSource } from "./server_source.js";

/** Options from a plain GET, as JSON or as HTML. */
export class FetchSource extends ServerSource implements Transport {
  readonly transport: Transport = this;
  protected readonly policy: RequestPolicy = new RequestPolicy(this.context.life, this.session, {
    isCacheOn: () => this.context.widget.settings.cache,
  });
  /** The request for each search as the app's listeners have left it, or `undefined` if they have cancelled it. */
  readonly #requests = new WeakMap<Search, Outgoing | undefined>();
  /** The body of the current listing's first page. */
  #shownBody?: string;
  #nextUrl?: string;

  readSearch(source: SearchSource): Search {
    const { widget } = this.context;
    const { url: address, paramName, dependsOn } = widget.settings;
    const query = this.query ?? "";
    const url = new URL(address, document.baseURI);
    const params = [
      ...paramsOfDependencies(dependsOn, (cause) => widget.warn(cause)),
      [paramName, query] as const,
    ];
    for (const [name] of params) url.searchParams.delete(name);
    for (const [name, value] of params) url.searchParams.append(name, value);
    return { query, key: url.href, url: url.href, source };
  }

  protected canAsk(): boolean {
    const { widget } = this.context;
    const isUrl = URL.canParse(widget.settings.url, document.baseURI);
    if (!isUrl) widget.warn(`"${widget.settings.url}" is not a URL`);
    return isUrl;
  }

  hasCached(search: Search): boolean {
    return this.policy.mayHaveCached(search);
  }

  showCached(search: Search): void {
    const request = this.hasCached(search) && this.#requestFor(search);
    const answer = request && this.policy.cached(search, request);
    if (answer) this.#show(search, answer.body, this.#read(answer, search), false);
  }

  send(search: Search): void {
    if (this.#send(search, (body, page) => this.#show(search, body, page, true)))
      this.context.widget.emit("live-search:after-search", { query: search.query, source: search.source });
  }

  loadMore(source: SearchSource = "refresh"): void {
    const { listing } = this;
    const url = this.#nextUrl;
    if (!listing?.isConfirmed || listing.query !== this.query || !url || isBusy(this.state)) return;
    const extend = (_body: string, page: Page): void => {
      const choices = inGroups(withoutRepeats([...listing.choices, ...page.choices], keyOf));
      // Paging stops when a page adds nothing, or a server that ignores the page number would be asked forever.
      this.#nextUrl = choices.length > listing.choices.length ? page.nextUrl : undefined;
      this.listing = { ...listing, choices, hasMore: !!this.#nextUrl, isExtended: true };
      this.context.changed();
    };
    // Only this page is asked for again, so the rows that the user has scrolled through stay.
    const retry = (isSubmission: boolean): void => this.loadMore(isSubmission ? "submit" : "refresh");
    this.#send({ ...this.readSearch(source), url }, extend, retry);
  }

  #show(search: Search, body: string, page: Page, isConfirmed: boolean): void {
    const { query } = search;
    const same = this.listing?.query === query && body === this.#shownBody ? this.listing : undefined;
    if (!same) this.#nextUrl = page.nextUrl;
    this.listing = { query, choices: (same ?? page).choices, isConfirmed, hasMore: !!this.#nextUrl };
    this.#shownBody = body;
    this.session.resultsShown(search, isConfirmed);
    this.answered(this.listing, !same);
  }

  #read(answer: Download, { url }: Search): Page {
    return readAnswer(answer, url, this.context.widget);
  }

  // The event comes before the cache is read, because only the final request says which cached answer fits.
  #requestFor(search: Search): Outgoing | undefined {
    if (!this.#requests.has(search)) {
      const detail = {
        query: search.query,
        url: new URL(search.url),
        headers: { Accept: "application/json, text/html;q=0.9" },
      };
      const isAllowed = this.context.widget.tell("live-search-picker:before-request", detail, true);
      this.#requests.set(
        search,
        isAllowed ? { url: String(detail.url), headers: detail.headers } : undefined,
      );
    }
    return this.#requests.get(search);
  }

  /** Returns false if the app cancelled the request. `arrived` is not called if a newer request has replaced it. */
  #send(search: Search, arrived: (body: string, page: Page) => void, retry?: Failure["retry"]): boolean {
    const { widget } = this.context;
    const { signal } = this.session;
    const request = this.#requestFor(search);
    if (!request || signal.aborted) return false;
    const exchange = this.policy.begin(search, request);
    const fail = (failure?: Failure): unknown =>
      signal.aborted || exchange.failed(failure && { ...failure, retry });

    const received = (answer: Download): unknown => {
      let page: Page;
      if (signal.aborted || !answer.response.ok) return fail(refusalOf(answer.response));
      try {
        page = this.#read(answer, search);
      } catch (error) {
        if ((error as Error).message) widget.warn((error as Error).message);
        return fail(refusalOf(answer.response, false, "unreadable"));
      }
      exchange.succeeded(answer);
      return arrived(answer.body, page);
    };
    transfer(signal, widget.settings.timeout, async (ends) => {
      const response = await fetch(request.url, { ...exchange.options, signal: ends });
      return exchange.answerOf({ response, body: await readBody(response, MAX_ANSWER_LENGTH) });
    }).then(received, (error) => fail(failureFrom(error)));
    this.requested();
    this.session.requestStarted();
    return true;
  }
}
