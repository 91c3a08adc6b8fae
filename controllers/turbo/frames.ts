import { Connection } from "../shared/connection.js";
import type { Answer } from "./requests.js";
import { turbo } from "./session.js";
import type { Frame, RenderFrame } from "./types.js";

/** The frame of that id in an answer, unless the answer is not HTML or demands a full page load. */
export function frameIn({ response, body }: Answer, id: string): Element | undefined {
  if (!response.headers.get("Content-Type")?.includes("html")) return;
  const page = new DOMParser().parseFromString(body, "text/html");
  if (page.head.querySelector('[name="turbo-visit-control"][content="reload"]')) return;
  return page.querySelector(`turbo-frame#${CSS.escape(id)}`) ?? undefined;
}

/**
 * Renders with Turbo's own pieces and events, but at once: Turbo would parse the answer again and wait an
 * animation frame, in which the search could be superseded. An app may pause it or bring its own `render`.
 */
export function renderFrame(
  frame: Frame,
  content: Element,
  { response, fetchResponse }: Answer,
  morph: RenderFrame | undefined,
  signal: AbortSignal,
  rendered: () => void,
): void {
  const { FrameRenderer, PageSnapshot } = turbo();
  const renderer = new FrameRenderer(null, new PageSnapshot(null, frame), new PageSnapshot(null, content));

  const resume = (): void => {
    if (signal.aborted) return;
    if (morph) detail.render(frame, content);
    else renderer.preservingPermanentElements(() => detail.render(frame, content));
    renderer.activateScriptElements();
    setSource(frame, response.url);
    dispatch(frame, "turbo:frame-render", { fetchResponse });
    rendered();
    dispatch(frame, "turbo:frame-load");
  };
  const detail = { newFrame: content, render: morph ?? replaceChildren, resume };

  if (dispatch(frame, "turbo:before-frame-render", detail)) resume();
}

/** Turbo applies a stream on the next animation frame; by then the search may be superseded. */
export function renderStream({ body }: Answer, signal: AbortSignal, rendered: () => void): void {
  const connection = new Connection(document.body);
  connection.on(window, "turbo:before-stream-render", ({ detail }) => {
    const { render } = detail;
    detail.render = (stream) => signal.aborted || render(stream);
  });
  turbo().renderStreamMessage(body);
  connection.abort();
  requestAnimationFrame(() => signal.aborted || rendered());
}

/** Stops the frame's own load, if one is due or under way. An empty `src` still says that it was navigated. */
export function cancelLoad(frame: Frame): void {
  if (isUnloaded(frame)) frame.setAttribute("src", "");
}

export function isUnloaded(frame: Frame): boolean {
  return frame.matches('[src]:not([src=""],[complete])');
}

/** Whether Turbo loads this link into the frame that holds it. */
export function staysInFrame(link: Element, frame: Frame): boolean {
  return (
    link.matches("a") &&
    (link.getAttribute("data-turbo-frame") || frame.getAttribute("target") || frame.id) === frame.id
  );
}

// Lets `frame.reload()` work, without starting a load.
function setSource(frame: Frame, url: string): void {
  frame.delegate.sourceURL = url;
  frame.toggleAttribute("complete", true);
}

function replaceChildren(frame: Frame, content: Element): void {
  const range = new Range();
  range.selectNodeContents(content);
  frame.replaceChildren(range.extractContents());
}

function dispatch(frame: Frame, type: string, detail?: object): boolean {
  return frame.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
  );
}
