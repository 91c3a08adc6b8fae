import { focusAndSelect, freeKey, hasFocus, isListArrow, isWithin, show } from "../core/dom.js";
import { onEscape } from "../core/escape.js";
import { onLeave } from "../core/leaving.js";
import { delay } from "../core/timing.js";
import { HangingList } from "../list/placement.js";
import type { SearchSession } from "../request/search_session.js";
import type { Widget } from "../search/model/widget.js";
import type { WidgetConnection } from "../widget/widget_connection.js";
import { choseResult, Popup } from "./popup.js";

/** The popup under the field. */
export class Dropdown extends Popup {
  readonly #hanging: HangingList;
  readonly #signal: AbortSignal;

  constructor(widget: Widget, connection: WidgetConnection, session: SearchSession) {
    super(widget, session);
    const { root } = widget;
    this.#signal = connection.signal;
    this.#hanging = new HangingList(
      connection,
      () => this.#panel,
      () => widget.box,
    );

    connection.on(root, "focusin", ({ target }) => target === widget.input && this.#show());
    connection.on(root, "click", ({ target }) => target === widget.input && this.#show());
    // Open the list before the field handles the input, because a closed list asks for no suggestions. The edit itself
    // then starts the search.
    connection.on(window, "input", (event) => event.target === widget.input && this.#toggle(true), true);
    connection.on(root, "keydown", (event) => this.#pressed(event), true);
    onEscape(
      connection,
      "dropdown",
      () => this.#escaped(),
      () => widget.input,
    );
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
    connection.onWidget(
      "live-search:before-search",
      ({ detail }) => /submit|voice|filter/.test(detail.source) && this.#toggle(true),
    );
    connection.onWidget(["voice-search:start", "voice-search:error"], () => this.#toggle(true));
    connection.onEnd(() => this.close());

    this.#toggle(hasFocus(widget.input));
  }

  get isOpen(): boolean {
    return this.#hanging.isOpen;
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

  get #panel(): HTMLElement | undefined {
    return this.widget.part("resultsContainer") ?? this.widget.frame;
  }

  #toggle(open: boolean): void {
    if (this.#panel?.isConnected) show(this.#panel, open);
    // The field may have got the focus from a popover around it that is still opening.
    if (!this.#hanging.toggle(open))
      delay(0, this.#signal, () => (open && hasFocus(this.widget.input) ? this.#show() : this.close()));
  }

  #show(): void {
    const wasOpen = this.isOpen;
    this.#toggle(true);
    if (!wasOpen && this.isOpen) this.opened();
  }

  #pressed(event: KeyboardEvent): void {
    if (event.target === this.widget.input && isListArrow(freeKey(event))) this.#show();
  }

  #escaped(): boolean {
    if (!this.#panel?.checkVisibility()) return false;
    this.widget.input.focus();
    this.close();
    return true;
  }
}
