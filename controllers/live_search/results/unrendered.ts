import { parse } from "../../turbo/rendering.js";
import type { Load } from "./frame_loads.js";

// The loads whose answers Turbo has been given and has yet to render, oldest first. `undefined` stands for one that
// the kit knows nothing of. They are kept by frame, as a controller may reconnect before the render.
const queues = new WeakMap<Element, (Load | undefined)[]>();

export function unrenderedIn(frame: Element): (Load | undefined)[] {
  const queue = queues.get(frame) ?? [];
  queues.set(frame, queue);
  return queue;
}

export function queueLoad(frame: Element | undefined, load?: Load): void {
  const queue = frame ? unrenderedIn(frame) : [];
  if (!load || !queue.includes(load)) queue.push(load);
}

/** The load that brought this content. Turbo does not say, and the answers to writes can arrive on top of others. */
export function takeLoad(frame: Element, content: Element): Load | undefined {
  const queue = unrenderedIn(frame);
  const brought = (load?: Load): boolean =>
    !!load?.answer && parse(load.answer)?.getElementById(frame.id)?.innerHTML === content.innerHTML;
  const found = queue.findIndex((load, index) => index === queue.length - 1 || brought(load));
  // Those before it had nothing to render.
  return queue.splice(0, found + 1).pop();
}
