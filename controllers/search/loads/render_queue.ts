import { parse } from "../../turbo/rendering.js";
import { Load } from "./load.js";

// The queue has a limit, because an answer that went to a row's own frame or had nothing to render is never taken out.
const MOST_WAITING = 8;

// Queues are kept by frame, because the controller may reconnect before the render.
const queues = new WeakMap<Element, RenderQueue>();

/**
 * The loads whose answers Turbo has been given but has not yet rendered into a frame, oldest first. Turbo's render
 * event does not say which answer it is for, and the answer to a write can arrive while another is waiting.
 */
export class RenderQueue {
  readonly #frame: Element;
  /** `undefined` stands for a load that the kit knows nothing of. */
  readonly #loads: (Load | undefined)[] = [];

  static of(frame: Element): RenderQueue {
    const queue = queues.get(frame) ?? new RenderQueue(frame);
    queues.set(frame, queue);
    return queue;
  }

  constructor(frame: Element) {
    this.#frame = frame;
  }

  get latest(): Load | undefined {
    return this.#loads.at(-1);
  }

  add(load?: Load): void {
    if (!load || !this.#loads.includes(load)) this.#loads.push(load);
    this.#loads.splice(0, this.#loads.length - MOST_WAITING);
  }

  /** Takes out the load that brought this content, and those before it, which had nothing to render. */
  take(content: Element): Load {
    const loads = this.#loads;
    const { id } = this.#frame;
    const brought = (load?: Load): boolean =>
      !!load?.answer && parse(load.answer).getElementById(id)?.innerHTML === content.innerHTML;
    const found = loads.findIndex((load, index) => index === loads.length - 1 || brought(load));
    return loads.splice(0, found + 1).pop() ?? new Load(id);
  }
}
