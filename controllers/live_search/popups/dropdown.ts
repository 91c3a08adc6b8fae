import type { Connection } from "../../shared/connection.js";
import { freeKey, hasFocus, isListArrow, isWithin, show } from "../../shared/dom.js";
import { onLeave } from "../../shared/leaving.js";
import type { Widget } from "../widget.js";
import { choseResult, focusField, giveRoom, type Popup, visibleHeight } from "./popup.js";

const GAP = 6;
const MIN_WIDTH = 320;
const MIN_ROOM = 160;

/** The popup under the field. It is a popover, so no ancestor can clip or cover it. */
export class Dropdown implements Popup {
  readonly #widget: Widget;
  readonly #opened: () => void;

  constructor(widget: Widget, connection: Connection, opened: () => void) {
    this.#widget = widget;
    this.#opened = opened;
    const { root } = widget;

    connection.on(root, "focusin", ({ target }) => target === widget.input && this.#focused());
    connection.on(root, "click", ({ target }) => target === widget.input && this.open());
    // Before the field hears of it, as a closed picker searches nothing. That edit is then the search.
    connection.on(window, "input", ({ target }) => target === widget.input && this.#reveal(), true);
    connection.on(root, "keydown", (event) => this.#pressed(event), true);
    onLeave(
      connection,
      (target) => isWithin(root, target) || isWithin(this.#panel, target),
      () => this.close(),
    );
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
      ({ detail }) => /submit|voice|filter/.test(detail.source) && this.#reveal(),
    );
    connection.onKin(["voice-search:start", "voice-search:error"], () => this.#reveal());
    connection.onEnd(() => this.close());

    if (hasFocus(widget.input) && !widget.spareForm) this.#reveal();
    else this.close();
  }

  get isOpen(): boolean {
    return !!this.#panel?.matches(":popover-open");
  }

  open(): void {
    const wasOpen = this.isOpen;
    this.#reveal();
    if (!wasOpen) this.#opened();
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

  #reveal(): void {
    this.#toggle(true);
    this.#place();
  }

  // Someone who tabs through a form is not using a picker that has its value.
  #focused(): void {
    const { spareForm, input } = this.#widget;
    if (!spareForm || !input.value) this.open();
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
    const field = this.#widget.box.getBoundingClientRect();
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
