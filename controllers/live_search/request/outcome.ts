import { frameSelector } from "../../shared/dom.js";
import { demandsPageLoad, parse } from "../../turbo/rendering.js";
import { type Answer, isStream, TOO_LARGE } from "../../turbo/requests.js";
import type { Failure } from "../search/search.js";

/** Parsing more would freeze the page, and an answer without end would fill its memory. */
export const MAX_ANSWER_LENGTH = 10_000_000;

const REASONS: Record<string, Failure["reason"]> = { TimeoutError: "timeout", [TOO_LARGE]: "too-large" };

/** An answer that can be shown: a page and the frame in it, or else a Turbo Stream. */
export interface Showable {
  answer: Answer;
  page?: Document;
  content?: Element;
}

export interface Refusal extends Failure {
  /** A page that the server wants seen, such as a login. */
  destination?: string;
}

/** 400 and 422 may explain a bad query. */
export function isShowable({ ok, status }: Response): boolean {
  return ok || status === 400 || status === 422;
}

export function judge(answer: Answer, frameId: string): Showable | Refusal {
  const { response } = answer;
  const { ok, status, redirected, url } = response;
  if (isShowable(response) && isStream(response)) return { answer };

  const page = parse(answer);
  const content = frameId && page.querySelector(frameSelector(frameId));
  const isPage = status === 401 || demandsPageLoad(page);
  if (content && isShowable(response) && !isPage) return { answer, page, content };
  const destination = isPage || (ok && redirected) ? url : undefined;
  return { reason: ok ? "missing-frame" : "status", status, destination };
}

/** What a request that got no answer came to. Nothing, if it was only cancelled. */
export function failureFrom({ name }: Error): Failure | undefined {
  if (name !== "AbortError") return { reason: REASONS[name] ?? "network", status: null };
}
