import type { Connection } from "../../shared/connection.js";
import { focusAndSelect, freeKey, hasFocus, isListArrow, isWithin, show } from "../../shared/dom.js";
import { onLeave } from "../../shared/leaving.js";
import type { SearchSession } from "../search/search_session.js";
import type { Widget } from "../widget.js";
import { choseResult, giveRoom, Popup, visibleHeight } from "./popup.js";

const GAP = 6;
const MIN_WIDTH = 320;
const MIN_ROOM = 160;

/** The popup under the field. It is a popover, so no ancestor can clip or cover it. */
export class Dropdown extends Popup {
  constructor(widget: Widget, connection: Connection, session: SearchSession) {
    super(widget, session);
    const { root } = widget;

    connection.on(root, "focusin", ({ target }) => target === widget.input && this.focused());
    connection.on(root, "click", ({ target }) => target === widget.input && this.#show());
    // Before the field hears of it, as a closed list has no suggestions. That edit is then the search.
    connection.on(window, "input", (event) => event.target === widget.input && this.edited(event), true);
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
    connection.onWidget(
      "live-search:before-search",
      ({ detail }) => /submit|voice|filter/.test(detail.source) && this.#reveal(),
    );
    connection.onWidget(["voice-search:start", "voice-search:error"], () => this.#reveal());
    connection.onEnd(() => this.close());

    this.#toggle(this.isOpenOnConnect);
    this.#place();
  }

  get isOpen(): boolean {
    return !!this.#panel?.matches(":popover-open");
  }

  get opener(): Element {
    return this.widget.input;
  }

  open(): void {
    this.widget.input.focus();
    this.#show();
  }

  close(): void {
    this.#toggle(false);
  }

  shortcutPressed(): void {
    focusAndSelect(this.widget.input);
    this.#show();
  }

  protected get isOpenOnConnect(): boolean {
    return hasFocus(this.widget.input);
  }

  protected edited(_event: Event): void {
    this.#reveal();
  }

  protected focused(): void {
    this.#show();
  }

  get #panel(): HTMLElement | undefined {
    return this.widget.part("resultsContainer") ?? this.widget.frame;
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

  #show(): void {
    const wasOpen = this.isOpen;
    this.#reveal();
    if (!wasOpen) this.opened();
  }

  #pressed(event: KeyboardEvent): void {
    const key = freeKey(event);
    if (event.target === this.widget.input && isListArrow(key)) this.#show();
    if (key === "Escape" && this.#panel?.checkVisibility()) {
      event.preventDefault();
      this.widget.input.focus();
      this.close();
    }
  }

  #place(): void {
    const panel = this.#panel;
    if (!panel || panel.hidden) return;
    const field = this.widget.box.getBoundingClientRect();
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
