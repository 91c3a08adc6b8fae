import { isWithin } from "../../core/dom.js";
import { intact } from "../../core/forms.js";
import type { RequestEvent } from "../../turbo/events.js";
import { TURBO } from "../../turbo/events.js";
import { frameIdOf } from "../../turbo/frames.js";
import { STREAM_TYPE } from "../../turbo/requests.js";
import type { SubmitWatcher } from "../../turbo/submit_watcher.js";
import type { Frame } from "../../turbo/types.js";
import type { Context } from "./context.js";
import { clickBehind } from "./link_clicks.js";
import type { Load } from "./load.js";
import { Navigation } from "./navigation.js";
import { SrcLoad } from "./src_load.js";
import { StreamLink } from "./stream_link.js";
import { Write } from "./write.js";

/** The only place that tells one kind of load from another. */
export class LoadKinds {
  readonly #context: Context;
  readonly #submits: SubmitWatcher;
  #navigation?: Navigation;
  /**
   * The latest click on a link that Turbo follows. Turbo makes the frame's request while this event is being handled.
   */
  #click?: Event;

  constructor(context: Context, submits: SubmitWatcher) {
    this.#context = context;
    this.#submits = submits;
    context.widget.on(
      window,
      TURBO.linkClicked,
      (event) => {
        this.#click = event;
      },
      true,
    );
  }

  /** Begins the load that a request is for. Returns undefined if the request cannot affect the results. */
  begin({ target, detail }: RequestEvent): Load | undefined {
    const context = this.#context;
    const { widget } = context;
    const { frame, frameId } = widget;
    const { method, headers } = detail.fetchOptions;
    const url = detail.url.href;
    if (target === frame) return this.#navigate(frame, url, this.#clickedLink);
    if (!(target instanceof HTMLFormElement)) return;

    const click = clickBehind(context, target, url);
    const isAimed = !!frame && frameIdOf(target, this.#submits.latest?.submitter) === frameId;
    const isRelated = isAimed || (click?.wasInFrame ?? isWithin(frame, target));
    if (method !== "GET") return isRelated ? new Write(context) : undefined;
    if (!headers.Accept?.includes(STREAM_TYPE))
      return isAimed ? this.#navigate(frame, url, target) : undefined;

    const trigger = click?.link ?? target;
    const standsByList = widget.surface.list.isListOfPage(url) && !intact(trigger).closest("turbo-frame");
    if (isRelated || standsByList) return StreamLink.start(context, url, trigger, click);
  }

  get #clickedLink(): Element | undefined {
    return this.#click?.eventPhase ? (this.#click.target as Element) : undefined;
  }

  #navigate(frame: Frame, url: string, trigger?: Element): Navigation {
    this.#navigation?.handOverFrame();
    this.#navigation = trigger
      ? Navigation.followClick(this.#context, url, trigger)
      : SrcLoad.start(this.#context, frame, url);
    return this.#navigation;
  }
}
