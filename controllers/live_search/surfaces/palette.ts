import type { Connection } from "../../shared/connection.js";
import { focusAndSelect, freeKey } from "../../shared/dom.js";
import type { SearchSession } from "../search/search_session.js";
import type { Widget } from "../widget.js";
import { choseResult, giveRoom, Popup } from "./popup.js";

/** The modal dialog. The browser traps and returns the focus; the stylesheet locks the page. */
export class Palette extends Popup {
  #announcedOpen = false;
  #pressedBackdrop = false;

  constructor(widget: Widget, connection: Connection, session: SearchSession) {
    super(widget, session);
    const { root } = widget;
    if (!this.#dialog) widget.warn('modal needs a <dialog data-live-search-target="dialog"> around the form');
    // A snapshot can bring the dialog back open but not modal.
    this.close();

    connection.on(root, "close", () => this.#announce(), true);
    connection.on(root, "pointerdown", (event) => {
      this.#pressedBackdrop = this.#isOnBackdrop(event);
    });
    connection.on(root, "click", (event) => {
      // Neither a selection dragged out of the field nor a double click on the trigger means "close".
      const dismissed = this.#pressedBackdrop && this.#isOnBackdrop(event) && event.detail < 2;
      if (dismissed || choseResult(widget, event)) this.close();
    });
    // Left to the browser, the first Escape would only empty the field.
    connection.on(
      root,
      "keydown",
      (event) => {
        if (freeKey(event) !== "Escape" || !this.isOpen || widget.isOfOtherWidget(event.target)) return;
        event.preventDefault();
        this.close();
      },
      true,
    );
    connection.on(visualViewport ?? window, "resize", () => this.#dialog && giveRoom(this.#dialog));
    connection.onEnd(() => this.close());
  }

  get isOpen(): boolean {
    return !!this.#dialog?.open;
  }

  get opener(): Element {
    return this.widget.root;
  }

  open(): void {
    const dialog = this.#dialog;
    if (!dialog || dialog.open) return;
    dialog.toggleAttribute("data-scrollbar", innerWidth > document.documentElement.clientWidth);
    giveRoom(dialog);
    dialog.showModal();
    focusAndSelect(this.widget.input);
    this.#announce();
    this.opened();
  }

  close(): void {
    this.#dialog?.close();
    this.#announce();
  }

  shortcutPressed(): void {
    if (this.isOpen) this.close();
    else this.open();
  }

  get #dialog(): HTMLDialogElement | undefined {
    const dialog = this.widget.part("dialog");
    return dialog instanceof HTMLDialogElement ? dialog : undefined;
  }

  // The dialog's own `close` event comes late, and also for closings that the kit did not ask for.
  #announce(): void {
    const open = this.isOpen;
    if (open === this.#announcedOpen) return;
    this.#announcedOpen = open;
    const submitUrl = this.widget.values.submitUrlValue;
    if (open) this.widget.emit("live-search:modal-opened", submitUrl ? { submitUrl } : {});
    else this.widget.emit("live-search:modal-closed");
  }

  #isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
    const dialog = this.#dialog;
    if (target !== dialog) return false;
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  }
}
