import type { Connection } from "../shared/connection.js";
import { freeKey, hasFocus, isListArrow, isWithin, show } from "../shared/dom.js";
import { choseResult, focusField, giveRoom, type Popup, visibleHeight } from "./popup.js";
import type { Widget } from "./widget.js";

const GAP = 6;
const MIN_WIDTH = 320;
const MIN_ROOM = 160;

/** The popup under the field. It is a popover, so no ancestor can clip or cover it. */
export class Dropdown implements Popup {
  readonly #widget: Widget;

  constructor(widget: Widget, connection: Connection) {
    this.#widget = widget;
    const { root } = widget;

    connection.on(
      root,
      ["focusin", "click", "input"],
      ({ target }) => target === widget.input && this.open(),
    );
    connection.on(root, "keydown", (event) => this.#pressed(event), true);
    connection.on(root, "focusout", ({ relatedTarget }) => this.#closeUnlessWithin(relatedTarget));
    connection.on(document, "pointerdown", ({ target }) => this.#closeUnlessWithin(target));
    connection.on(document, "click", (event) => choseResult(widget, event) && this.close());
    // Safari does not focus a clicked link or button, so the blur would close the popup before the click lands.
    connection.on(
      document,
      "mousedown",
      (event) => isWithin(this.#panel, event.target) && event.preventDefault(),
    );
    connection.on(window, ["scroll", "resize", "turbo:render"], () => this.#place(), true);
    connection.on(visualViewport ?? window, "resize", () => this.#place());
    connection.onKin(
      "live-search:before-search",
      ({ detail }) => /submit|voice|filter/.test(detail.source) && this.open(),
    );
    connection.onKin("voice-search:error", () => this.open());
    connection.onEnd(() => this.close());

    if (hasFocus(widget.input)) this.open();
    else this.close();
  }

  open(): void {
    this.#toggle(true);
    this.#place();
  }

  close(): void {
    this.#toggle(false);
  }

  summon(): void {
    focusField(this.#widget);
    this.open();
  }

  get #panel(): HTMLElement | undefined {
    return this.#widget.part("resultsContainer") ?? this.#widget.frame;
  }

  #toggle(open: boolean): void {
    const panel = this.#panel;
    if (!panel?.isConnected) return;
    panel.popover ??= "manual";
    show(panel, open);
    panel.togglePopover(open);
  }

  #closeUnlessWithin(target: EventTarget | null): void {
    if (!isWithin(this.#widget.root, target) && !isWithin(this.#panel, target)) this.close();
  }

  #pressed(event: KeyboardEvent): void {
    const key = freeKey(event);
    if (event.target === this.#widget.input && isListArrow(key)) this.open();
    if (key === "Escape" && this.#panel?.checkVisibility()) {
      event.preventDefault();
      this.#widget.input.focus();
      this.close();
    }
  }

  #place(): void {
    const panel = this.#panel;
    if (!panel || panel.hidden) return;
    const field = this.#widget.form.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const width = Math.max(field.width, Math.min(MIN_WIDTH, clientWidth - 2 * GAP));
    const left = Math.max(0, Math.min(field.left, clientWidth - width - GAP));
    const below = visibleHeight() - field.bottom;
    const opensUp = below < MIN_ROOM && field.top > below;
    const block = opensUp
      ? `auto auto ${clientHeight - field.top + GAP}px`
      : `${field.bottom + GAP}px auto auto`;

    Object.assign(panel.style, { inset: `${block} ${left}px`, width: `${width}px`, margin: 0 });
    giveRoom(panel, (opensUp ? field.top : below) - 2 * GAP);
  }
}
