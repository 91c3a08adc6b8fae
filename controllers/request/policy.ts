import type { Connection } from "../core/connection.js";
import type { Download } from "../core/download.js";
import type { SearchSource } from "../core/events.js";
import { TURBO } from "../turbo/events.js";
import { visit } from "../turbo/session.js";
import { AnswerCache } from "./answer_cache.js";
import type { Failure } from "./failure.js";
import { canRetry } from "./failure.js";
import { followToLogin } from "./login.js";
import type { Search } from "./search.js";
import type { SearchSession } from "./search_session.js";

/** A longer answer is refused, because parsing it would freeze the page and an endless one would fill the memory. */
export const MAX_ANSWER_LENGTH = 10_000_000;

// The kit and Turbo give every request of a widget these headers, so they do not tell two requests apart.
const STANDARD_HEADERS = ["accept", "turbo-frame"];

/** A request as it is sent, after the app's listeners have changed it. */
export interface Outgoing {
  url: string;
  headers?: HeadersInit;
}

interface Entry extends Download {
  /** Identifies the request that this answered. */
  sentAs: string;
}

/** One request for a search, from sending it to its outcome. */
export interface Exchange {
  options: RequestInit;
  /** The answer that a response stands for. That is the cached one after a 304. */
  answerOf(fresh: Download): Download;
  /** The request has ended well. Give the answer if it can be shown again later. */
  succeeded(answer?: Download): void;
  failed(failure?: Failure): void;
}

export interface PolicyDelegate {
  isCacheOn(): boolean;
  /** Whether this URL shows the user a whole page, so that it is fine to return to it after a login. */
  isPage?(url: string): boolean;
}

/**
 * How a widget asks its server, whether Turbo or `fetch` carries the request: what is cached and for how long, when a
 * request is repeated, and what a failure leads to. The session decides when to ask.
 */
export class RequestPolicy {
  readonly #session: SearchSession;
  readonly #delegate: PolicyDelegate;
  #cache = new AnswerCache<Entry>();

  constructor(connection: Connection, session: SearchSession, delegate: PolicyDelegate) {
    this.#session = session;
    this.#delegate = delegate;
    connection.on(document, TURBO.visitStarted, () => this.#forget());
    // Forget at both the start and the end of a write, because a search in between may or may not see the write.
    connection.on(document, [TURBO.submitStarted, TURBO.submitEnded], ({ detail }) => {
      if (!detail.formSubmission.isSafe) this.#forget();
    });
    connection.on(window, "online", () => {
      if (canRetry(session.failure)) this.refresh();
      else session.sideFailures.resume();
    });
  }

  /** Reruns the current search without the cache. */
  refresh(source?: SearchSource): void {
    this.#forget();
    this.#session.refresh(source);
  }

  /** Call it when the user asks to try again. Only a submission goes on to a login page, so that is what it may become. */
  retry(): void {
    const { reason, status, trigger } = this.#session.failure ?? {};
    if (this.#session.sideFailures.retry() || trigger?.use()) return;
    this.refresh(
      status === 401 || reason === "missing-frame" || reason === "unreadable" ? "submit" : "refresh",
    );
  }

  /** Whether an answer to this search is cached, although perhaps for another form of its request. */
  mayHaveCached({ url }: Search): boolean {
    return this.#delegate.isCacheOn() && !!this.#cache.get(url);
  }

  cached(search: Search, request: Outgoing): Download | undefined {
    const entry = this.mayHaveCached(search) ? this.#cache.get(search.url) : undefined;
    return entry?.sentAs === identify(request) ? entry : undefined;
  }

  begin(search: Search, request: Outgoing): Exchange {
    const session = this.#session;
    const cache = this.#cache;
    const cached = this.cached(search, request);
    const headers = new Headers(request.headers);
    const tag = cached?.response.headers.get("ETag");
    // Another origin would have to allow these headers. Without the second, the browser adds "no-cache", and Express
    // then never answers 304.
    if (tag && new URL(request.url).origin === location.origin) {
      headers.set("If-None-Match", tag);
      headers.set("Cache-Control", "max-age=0");
    }

    return {
      // Skip the HTTP cache, or a bare frame or JSON could later come back from it as the whole page.
      options: { headers, cache: "no-store" },
      answerOf: (fresh) => (cached && fresh.response.status === 304 ? cached : fresh),
      succeeded: (answer) => {
        const isStorable =
          answer?.response.ok && !/no-store/i.test(answer.response.headers.get("Cache-Control") ?? "");
        cache.set(search.url, isStorable ? Object.assign(answer, { sentAs: identify(request) }) : undefined);
        session.requestEnded();
      },
      failed: (failure) => {
        if (failure) cache.set(search.url);
        if (failure) logFailure(request.url, failure);
        const isFollowed = failure?.destination && search.source === "submit";
        const shown: Failure | undefined =
          failure && search.isLink ? { ...failure, label: "loadError" } : failure;
        session.requestEnded(isFollowed ? undefined : shown);
        if (isFollowed) this.follow(request.url, failure);
      },
    };
  }

  /** Goes to a failure's destination. That is visited anew, because a server may have left its layout out of the answer. */
  follow(url: string, failure: Failure, isPage = this.#delegate.isPage?.(url)): void {
    if (isPage) visit(failure.destination as string);
    else void followToLogin(url, failure, this.#session.signal);
  }

  // Replace the cache instead of emptying it, so that an answer that is already on its way goes into the old one.
  #forget(): void {
    this.#cache = new AnswerCache();
  }
}

/** Tells the developer about a failure that only they can mend. */
export function logFailure(url: string, { reason }: Failure): void {
  if (reason === "too-large")
    console.warn(
      `live-search: ${url} answered with over ${MAX_ANSWER_LENGTH} characters. Send fewer results`,
    );
}

/** Whether the app's listeners have left the request for this search as it was. */
export function isAsAsked({ url }: Search, request: Outgoing): boolean {
  return identify(request) === identify({ url });
}

function identify({ url, headers }: Outgoing): string {
  return [url, ...[...new Headers(headers)].filter(([name]) => !STANDARD_HEADERS.includes(name))].join("\n");
}
