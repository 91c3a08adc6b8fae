import { Connection } from "../core/connection.js";
import type { FetchResponse, RenderDetail, RenderFrame } from "./events.js";
import { settleFrame } from "./frames.js";
import type { Answer } from "./requests.js";
import { turbo } from "./session.js";
import { isAddition } from "./streams.js";
import type { Frame } from "./types.js";

const guarded = new WeakSet<RenderDetail>();

/** The page in an answer. */
export function parse({ body }: Pick<Answer, "body">): Document {
  return new DOMParser().parseFromString(body, "text/html");
}

export function demandsPageLoad(page: Document): boolean {
  return !!page.head.querySelector('[name="turbo-visit-control"][content="reload"]');
}

/**
 * Keeps Turbo from visiting an answer that demands a full page load, which it would do without asking, and calls
 * `refused` instead. It hides the body from Turbo, which also works for a request that the kit did not relay.
 */
export function refusePageLoad(fetchResponse: FetchResponse, refused: () => void): void {
  const checked = fetchResponse.responseHTML.then((body) => {
    // Few answers need to be parsed to rule it out.
    if (!body?.includes("turbo-visit-control") || !demandsPageLoad(parse({ body }))) return body;
    refused();
  });
  Object.defineProperty(fetchResponse, "responseHTML", { value: checked });
}

export function isGuarded(detail: RenderDetail): boolean {
  return guarded.has(detail);
}

/**
 * Skips a frame's render if the signal has ended by then, and calls `rendered` once the frame has its content.
 * Call it before the app's listeners see `detail`, and call what it returns after them: an app may wrap `render`
 * or bring its own, which may be asynchronous and need not return a promise. A view transition is both.
 */
export function guardRender(detail: RenderDetail, signal: AbortSignal, rendered: () => void): () => void {
  const { render } = detail;
  let observer: MutationObserver | undefined;
  let isDone = false;
  const finish = (): void => {
    observer?.disconnect();
    if (!isDone && !signal.aborted) rendered();
    isDone = true;
  };
  const standard: RenderFrame = (frame, content) => {
    if (!signal.aborted) render(frame, content);
    finish();
  };
  guarded.add(detail);
  detail.render = standard;

  return () => {
    const custom = detail.render;
    if (custom === standard) return;
    detail.render = async (frame, content) => {
      if (signal.aborted) return;
      const expected = content.innerHTML;
      let hasChanged = false;
      let hasReturned = false;
      observer = new MutationObserver(() => {
        hasChanged = true;
        if (hasReturned) finish();
      });
      observer.observe(frame, { subtree: true, childList: true, characterData: true });
      await custom(frame, content);
      hasReturned = true;
      if (hasChanged || frame.innerHTML === expected) finish();
    };
  };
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
  let filled: () => void;

  const fill = (): Promise<void> =>
    new Promise((resolve) => {
      filled = resolve;
      includeAppRender();
      detail.render(frame, content);
    });
  const resume = async (): Promise<void> => {
    if (signal.aborted) return;
    await (morph ? fill() : renderer.preservingPermanentElements(fill));
    renderer.activateScriptElements();
    settleFrame(frame, response.url);
    if (!signal.aborted) rendered();
    dispatch(frame, "turbo:frame-render", { fetchResponse });
    dispatch(frame, "turbo:frame-load");
  };
  const detail = { newFrame: content, render: morph ?? replaceChildren, renderMethod: "replace", resume };
  const includeAppRender = guardRender(detail, signal, () => filled());

  if (dispatch(frame, "turbo:before-frame-render", detail)) void resume();
}

/** Turbo applies a stream on the next animation frame; by then the search may be superseded. */
export function renderStream(
  { body }: Answer,
  signal: AbortSignal,
  rendered: (added: Element[]) => void,
): void {
  const connection = new Connection(document.body);
  const renders: Promise<unknown>[] = [];
  const added: Element[] = [];
  connection.onLast("turbo:before-stream-render", ({ detail, defaultPrevented }) => {
    const { render } = detail;
    if (defaultPrevented) return;
    renders.push(
      new Promise((resolve) => {
        detail.render = async (stream) => {
          const act = (): unknown => render(stream);
          resolve(signal.aborted || (await (isAddition(stream) ? collectAdded(act, added) : act())));
        };
      }),
    );
  });
  turbo().renderStreamMessage(body);
  connection.abort();
  void Promise.all(renders).then(() => signal.aborted || rendered(added));
}

// Collects only the elements that are added synchronously, because the next stream's action runs straight afterwards.
function collectAdded(act: () => unknown, added: Element[]): unknown {
  const observer = new MutationObserver(() => {});
  observer.observe(document, { subtree: true, childList: true });
  const outcome = act();
  for (const { addedNodes } of observer.takeRecords())
    for (const node of addedNodes) if (node instanceof Element) added.push(node);
  observer.disconnect();
  return outcome;
}

/** Runs the `<turbo-stream>` elements of content that is not put on the page. */
export function runStreamsIn(content: Element): void {
  const streams = [...content.querySelectorAll("turbo-stream")];
  if (streams.length) turbo().renderStreamMessage(streams.map(({ outerHTML }) => outerHTML).join(""));
}

export function replaceChildren(element: Element, content: Element): void {
  const range = new Range();
  range.selectNodeContents(content);
  element.replaceChildren(range.extractContents());
}

function dispatch(frame: Frame, type: string, detail?: object): boolean {
  return frame.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
  );
}
