import { frameSelector } from "../../core/dom.js";
import { demandsPageLoad, parse } from "../../turbo/rendering.js";
import { type Answer, isStream } from "../../turbo/requests.js";
import { isSamePath } from "../model/urls.js";
import { isShowable } from "../results/outcome.js";

const POPUP = '[data-live-search-target~="resultsContainer"],[data-live-search-target~="dialog"]';

/** Whether a request was redirected to a page that has the frame only because its layout has the popup, as a login may. */
export function isOtherPageWithPopup(answer: Answer, asked: string, frameId: string): boolean {
  const { redirected, url } = answer.response;
  return (
    redirected &&
    !isSamePath(url, asked) &&
    !!parse(answer).querySelector(`:is(${POPUP}) ${frameSelector(frameId)}:not(:has(a))`)
  );
}

/**
 * Whether an answer has an error status and nothing for the user, so that Turbo must not get it. `turboFrame` is the
 * frame that Turbo made the request for, if it was not for the whole page.
 */
export function isBareError(answer: Answer, frameId: string, turboFrame?: string): boolean {
  const { response, body } = answer;
  if (response.ok || isStream(response)) return false;
  const page = parse(answer);
  const frames = [frameId, turboFrame].flatMap((id) => (id && page.querySelector(frameSelector(id))) || []);
  // The page says what is wrong with the values, and has the form in which to correct them.
  if (isShowable(response) && (frames.length || page.querySelector("form[method=post i]"))) return false;
  // A popup in the layout brings its frame along on every page, even an error page.
  if (frames.length) return frames.every((frame) => frame.closest(POPUP));
  // Where Turbo will find the frame missing, it gets the answer, because the app may listen for that.
  return !turboFrame || !body || demandsPageLoad(page);
}
