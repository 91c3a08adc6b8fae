import type { SearchErrorReason } from "../events.js";
import { frameIn } from "../turbo/frames.js";
import { type Answer, isStream, STREAM_TYPE, takeOver } from "../turbo/requests.js";
import type { RequestEvent } from "../turbo/types.js";
import { delay } from "./delay.js";
import type { Widget } from "./widget.js";

/** An answer that can be shown: a frame's content, or else a Turbo Stream. */
export interface Showable {
  answer: Answer;
  content?: Element;
}

export interface Failure {
  reason: SearchErrorReason;
  response?: Response;
}

/** Undefined when there is nothing to show and nothing went wrong. */
export type Outcome = Showable | Failure | undefined;

/** Performs Turbo's request under a time limit and says what came of it. Never rejects. */
export async function request(widget: Widget, event: RequestEvent, signal: AbortSignal): Promise<Outcome> {
  const { timeoutValue, turboStreamValue } = widget.values;
  if (turboStreamValue) event.detail.fetchOptions.headers.Accept = `${STREAM_TYPE}, text/html`;

  const timeout = new AbortController();
  const stopTimer = delay(timeoutValue, signal, () => timeout.abort());
  try {
    return judge(await takeOver(event, AbortSignal.any([signal, timeout.signal])), widget.frameId);
  } catch {
    return { reason: timeout.signal.aborted ? "timeout" : "network" };
  } finally {
    stopTimer();
  }
}

function judge(answer: Answer, frameId: string): Outcome {
  const { response } = answer;
  const { ok, status } = response;

  if (status === 204 || (ok && answer.claimedByApp)) return;
  if (ok || status === 400 || status === 422) {
    if (isStream(response)) return { answer };
    const content = frameId && frameIn(answer, frameId);
    if (content) return { answer, content };
  }
  return { reason: ok ? "missing-frame" : "status", response };
}
