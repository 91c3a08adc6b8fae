import { Connection } from "../../../core/connection.js";
import { delay } from "../../../core/delay.js";
import { readBody } from "../../../core/download.js";
import type { SearchSource } from "../../../core/events.js";
import { AnswerCache, onAnswersOutdated } from "../../../request/answer_cache.js";
import { failureFrom, MAX_ANSWER_LENGTH } from "../../../request/download.js";
import type { Search } from "../../../request/search.js";
import { type Failure, isBusy } from "../../../request/state.js";
import { paramsOfDependencies } from "../../../widget/dependencies.js";
import { keyOf, withoutRepeats } from "../choice.js";
import type { SourceContext } from "../option_source.js";
import { type Page, UnreadableAnswer } from "./answer_page.js";
import { readAnswer } from "./answers.js";
import { ServerSource } from "./server_source.js";

/** A raw response. The body is kept to compare with a fresh one, and each `read` returns new choices. */
interface Answer {
  body: string;
  read(): Page;
}

/** Options from a plain GET, as JSON or as HTML. */
export class FetchSource extends ServerSource {
  #cache = new AnswerCache<Answer>();
  /** The raw body of the current listing's first page. */
  #shownBody?: string;
  #nextUrl?: string;

  constructor(context: SourceContext) {
    super(context);
    const connection = new Connection(context.widget.root);
    context.signal.addEventListener("abort", () => connection.abort());
    onAnswersOutdated(connection, () => this.forgetAnswers());
  }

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

  canSearch(): boolean {
    const { widget } = this.context;
    const isUrl = URL.canParse(widget.settings.url, document.baseURI);
    if (!isUrl) widget.warn(`"${widget.settings.url}" is not a URL`);
    return isUrl;
  }

  hasCached({ url }: Search): boolean {
    return !!this.#cache.get(url);
  }

  showCached(search: Search): void {
    const answer = this.#cache.get(search.url);
    if (answer) this.#show(search, answer, false);
  }

  sendSearch(search: Search): void {
    const { widget } = this.context;
    const cache = this.#cache;
    const isSent = this.#request(search.url, (answer, isStorable) => {
      cache.set(search.url, isStorable && widget.settings.cache ? answer : undefined);
      if (answer) this.#show(search, answer, true);
    });
    if (isSent) widget.emit("live-search:after-search", { query: search.query, source: search.source });
  }

  loadMore(): void {
    const { listing } = this;
    const isCurrent = listing?.isConfirmed && listing.query === this.query;
    if (!isCurrent || !this.#nextUrl || isBusy(this.state)) return;
    this.#request(this.#nextUrl, (answer) => {
      if (!answer) return;
      const page = answer.read();
      const choices = withoutRepeats([...listing.choices, ...page.choices], keyOf);
      // Paging stops when a page adds nothing, or a server that ignores the page number would be asked forever.
      this.#nextUrl = choices.length > listing.choices.length ? page.nextUrl : undefined;
      this.listing = { ...listing, choices, hasMore: !!this.#nextUrl, isExtended: true };
      this.context.changed();
    });
  }

  // When only a further page has failed, the rows that the user has scrolled through stay.
  override refresh(): void {
    if (this.state.failure && this.listing?.isConfirmed && this.listing.query === this.query) this.loadMore();
    else super.refresh();
  }

  /** Replaces the cache instead of emptying it, so that a response that is already on its way goes into the old one. */
  protected forgetAnswers(): void {
    this.#cache = new AnswerCache();
  }

  #show(search: Search, answer: Answer, isConfirmed: boolean): void {
    const { query } = search;
    const shown = this.listing;
    const isSame = shown?.query === query && answer.body === this.#shownBody;
    const page = isSame ? undefined : answer.read();
    if (page) this.#nextUrl = page.nextUrl;
    const choices = page?.choices ?? shown?.choices ?? [];
    const listing = { query, choices, isConfirmed, hasMore: !!this.#nextUrl };
    this.listing = listing;
    this.#shownBody = answer.body;
    this.session.resultsShown(search, isConfirmed);
    this.answered(listing, !isSame);
  }

  /**
   * Sends a request, and returns false if the app cancelled it. `ended` is called without an answer after a failure,
   * and is not called if a newer request has replaced this one.
   */
  #request(address: string, ended: (answer?: Answer, isStorable?: boolean) => void): boolean {
    const { session } = this;
    const { signal } = session;
    const headers = { Accept: "application/json, text/html;q=0.9" };
    const detail = { query: this.query ?? "", url: new URL(address), headers };
    if (!this.context.widget.tell("live-search-picker:before-request", detail, true) || signal.aborted)
      return false;

    void this.#download(String(detail.url), detail.headers, address, signal).then((outcome) => {
      if (signal.aborted) return;
      const hasFailed = "reason" in outcome;
      session.requestEnded(hasFailed ? outcome : undefined);
      if (hasFailed) ended();
      else ended(outcome.answer, outcome.isStorable);
    });
    this.requested();
    session.requestStarted();
    return true;
  }

  async #download(
    url: string,
    headers: HeadersInit,
    address: string,
    superseded: AbortSignal,
  ): Promise<Failure | { answer: Answer; isStorable: boolean }> {
    const { widget } = this.context;
    const transfer = new AbortController();
    const signal = AbortSignal.any([superseded, transfer.signal]);
    delay(widget.settings.timeout, signal, () => transfer.abort(new DOMException("", "TimeoutError")));
    let status: number | null = null;
    try {
      const response = await fetch(url, { headers, signal, cache: "no-cache" });
      status = response.status;
      if (!response.ok) return { reason: "status", status };
      const body = await readBody(response, MAX_ANSWER_LENGTH);
      const answer = { body, read: () => readAnswer(body, response, address, widget.settings) };
      answer.read();
      return { answer, isStorable: !/no-store/i.test(response.headers.get("Cache-Control") ?? "") };
    } catch (error) {
      if (!(error instanceof UnreadableAnswer))
        return failureFrom(transfer.signal.reason ?? error) ?? { reason: "network", status: null };
      if (error.message) widget.warn(error.message);
      return { reason: "unreadable", status };
    } finally {
      transfer.abort();
    }
  }
}
