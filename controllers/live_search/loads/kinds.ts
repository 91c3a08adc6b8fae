import { isWithin } from "../../shared/dom.js";
import { intact } from "../../shared/forms.js";
import { frameIdOf } from "../../turbo/frames.js";
import { STREAM_TYPE } from "../../turbo/requests.js";
import type { Submissions } from "../../turbo/submissions.js";
import type { Frame, RequestEvent } from "../../turbo/types.js";
import { isSearchUrl } from "../input/search_form.js";
import type { Context } from "./context.js";
import { clickBehind } from "./link_clicks.js";
import type { Load } from "./load.js";
import { Navigation } from "./navigation.js";
import { StreamLink } from "./stream_link.js";
import { Write } from "./write.js";

/** The only place that tells one kind of load from another. */
export class LoadKinds {
  readonly #context: Context;
  readonly #submissions: Submissions;
  #navigation?: Navigation;

  constructor(context: Context, submissions: Submissions) {
    this.#context = context;
    this.#submissions = submissions;
  }

  /** Begins the load that a request is for. Nothing, if the request has no bearing on the results. */
  begin({ target, detail }: RequestEvent): Load | undefined {
    const context = this.#context;
    const { widget, session } = context;
    const { frame, frameId } = widget;
    const { method, headers } = detail.fetchOptions;
    const url = detail.url.href;
    if (target === frame) return this.#navigate(frame, url);
    if (!(target instanceof HTMLFormElement)) return;

    const click = clickBehind(context, target, url);
    const isAimed = !!frame && frameIdOf(target, this.#submissions.latest?.submitter) === frameId;
    const isRelated = isAimed || (click?.wasInFrame ?? isWithin(frame, target));
    if (method !== "GET") return isRelated ? new Write(context) : undefined;
    if (!headers.Accept?.includes(STREAM_TYPE)) return isAimed ? this.#navigate(frame, url) : undefined;

    const trigger = click?.link ?? target;
    const standsByList = widget.surface.list.isListOfPage(url) && !intact(trigger).closest("turbo-frame");
    if (isRelated || standsByList)
      return new StreamLink(
        frameId,
        click?.baseline ?? session.baseline(),
        isSearchUrl(widget, url),
        trigger,
      );
  }

  #navigate(frame: Frame, url: string): Navigation {
    this.#navigation?.handOverFrame();
    this.#navigation = Navigation.start(this.#context, frame, url);
    return this.#navigation;
  }
}
