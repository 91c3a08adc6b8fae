import { intact } from "../../core/forms.js";
import type { RequestEvent } from "../../turbo/events.js";
import { TURBO } from "../../turbo/events.js";
import { frameIdOf } from "../../turbo/frames.js";
import { STREAM_TYPE } from "../../turbo/requests.js";
import type { SubmitWatcher } from "../../turbo/submit_watcher.js";
import type { Frame } from "../../turbo/types.js";
import { isOfInnerSearch } from "../results/own_src.js";
import type { Context } from "./context.js";
import { clickBehind, isInResults } from "./link_clicks.js";
import type { Load, Origin } from "./load.js";
import { Navigation } from "./navigation.js";
import { NestedLoad } from "./nested_load.js";
import { SrcLoad } from "./src_load.js";
import { StreamLink } from "./stream_link.js";
import { triggerOf } from "./trigger.js";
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
    const { widget, session } = context;
    const { method, headers } = detail.fetchOptions;
    const url = detail.url.href;
    const originOf = (control?: Element): Origin => {
      if (control) session.sideFailures.dismiss();
      return { url, trigger: control && triggerOf(control), turboFrame: headers["Turbo-Frame"] };
    };
    const fill = (frame: Element | null, control?: Element, submitter?: Element | null): Load | undefined => {
      if (frame === widget.frame)
        return this.#navigate(widget.frame, originOf(submitter ?? control), control);
      if (this.#isNested(frame)) return new NestedLoad(context, frame, originOf(submitter ?? control));
    };
    if (!(target instanceof HTMLFormElement)) return fill(target as Element, this.#clickedLink);

    const click = clickBehind(context, target, url);
    const submitter = this.#submits.submitterOf(target);
    const control = click?.link ?? submitter ?? target;
    const frameId = frameIdOf(target, submitter);
    const isRelated =
      (!!widget.frame && frameId === widget.frameId) ||
      (click?.wasInResults ?? [target, control].some((element) => isInResults(context, element)));
    if (method !== "GET") return isRelated ? new Write(context, originOf(control)) : undefined;
    if (!headers.Accept?.includes(STREAM_TYPE))
      return fill(document.getElementById(frameId), target, submitter);

    const source = click?.link ?? target;
    const standsByList = widget.surface.list.isListOfPage(url) && !intact(source).closest("turbo-frame");
    if (isRelated || standsByList) return StreamLink.start(context, originOf(control), source, click);
  }

  /** The load of a frame in the results that began before the controller connected. */
  beganEarly(frame: EventTarget | null): Load | undefined {
    if (this.#isNested(frame) && frame.src)
      return new NestedLoad(this.#context, frame, { url: new URL(frame.src, document.baseURI).href });
  }

  get #clickedLink(): Element | undefined {
    return this.#click?.eventPhase ? (this.#click.target as Element) : undefined;
  }

  #isNested(frame: EventTarget | null): frame is Frame {
    const context = this.#context;
    return (
      frame instanceof HTMLElement &&
      frame.localName === "turbo-frame" &&
      frame !== context.widget.frame &&
      !context.widget.isOfOtherWidget(frame) &&
      isInResults(context, frame) &&
      !isOfInnerSearch(frame, context.widget.frame)
    );
  }

  #navigate(frame: Frame, origin: Origin, control?: Element): Navigation {
    this.#navigation?.handOverFrame();
    this.#navigation = control
      ? Navigation.followClick(this.#context, origin, control)
      : SrcLoad.start(this.#context, frame, origin.url);
    return this.#navigation;
  }
}
