import { frameSelector } from "../../core/dom.js";
import type { Failure } from "../../request/failure.js";
import { refusalOf } from "../../request/failure.js";
import { demandsPageLoad, parse } from "../../turbo/rendering.js";
import { type Answer, isStream } from "../../turbo/requests.js";

/** An answer that can be shown: a page and the frame in it, or else a Turbo Stream. */
export interface Showable {
  answer: Answer;
  page?: Document;
  content?: Element;
}

/** A 400 or 422 response is shown too, because it may explain what is wrong with the query. */
export function isShowable({ ok, status }: Response): boolean {
  return ok || status === 400 || status === 422;
}

export function judge(answer: Answer, frameId: string): Showable | Failure {
  const { response } = answer;
  if (isShowable(response) && isStream(response)) return { answer };

  const page = parse(answer);
  const content = frameId && page.querySelector(frameSelector(frameId));
  const isPage = demandsPageLoad(page);
  return content && isShowable(response) && !isPage ? { answer, page, content } : refusalOf(response, isPage);
}
