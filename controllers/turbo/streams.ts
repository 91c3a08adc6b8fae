import type { Answer } from "./requests.js";

const parsed = new WeakMap<Answer, Element[]>();

/** The `<turbo-stream>` elements of an answer. They stay in a template, where they do nothing. */
export function streamsIn(answer: Answer): Element[] {
  let streams = parsed.get(answer);
  if (!streams) {
    const { content } = Object.assign(document.createElement("template"), { innerHTML: answer.body });
    streams = [...content.querySelectorAll("turbo-stream")];
    parsed.set(answer, streams);
  }
  return streams;
}

export function isAddition(stream: Element): boolean {
  return ["append", "prepend", "before", "after"].includes(stream.getAttribute("action") ?? "");
}

export function isRewrite(stream: Element): boolean {
  return ["update", "replace"].includes(stream.getAttribute("action") ?? "");
}

/** The elements of the page that a stream acts on. */
export function targetsOf(stream: Element): Element[] {
  const id = stream.getAttribute("target");
  const selector = id ? `#${CSS.escape(id)}` : stream.getAttribute("targets");
  try {
    return selector ? [...document.querySelectorAll(selector)] : [];
  } catch {
    // Turbo reports an invalid selector when it renders the stream.
    return [];
  }
}
