import { Controller } from "@hotwired/stimulus";

const KEPT = 30;

/** Lists the events that bubble up to it, newest first. */
export class EventLogController extends Controller {
  static override targets = ["list"];

  declare readonly listTarget: HTMLElement;

  add({ type, detail }: CustomEvent<object>): void {
    const facts = Object.entries(detail).filter(([, value]) => !(value instanceof Object));
    const entry = document.createElement("li");
    const name = document.createElement("b");
    name.textContent = type;
    entry.append(name, facts.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join(", "));

    this.listTarget.prepend(entry);
    this.listTarget.children[KEPT]?.remove();
  }
}
