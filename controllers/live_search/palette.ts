import type { Connection } from "../shared/connection.js";
import { freeKey } from "../shared/dom.js";
import { choseResult, focusField, giveRoom, type Popup } from "./popup.js";
import type { Widget } from "./widget.js";

/** The modal dialog. The browser traps and returns the focus; the stylesheet locks the page. */
export class Palette implements Popup {
  readonly #widget: Widget;
  #announcedOpen = false;
  #pressedBackdrop = false;

  constructor(widget: Widget, connection: Connection) {
    this.#widget = widget;
    const { root } = widget;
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
        if (freeKey(event) !== "Escape" || !this.#dialog?.open) return;
        event.preventDefault();
        this.close();
      },
      true,
    );
    connection.on(visualViewport ?? window, "resize", () => this.#dialog && giveRoom(this.#dialog));
    connection.onEnd(() => this.close());
  }

  open(): void {
    const dialog = this.#dialog;
    if (!dialog || dialog.open) return;
    dialog.toggleAttribute("data-scrollbar", innerWidth > document.documentElement.clientWidth);
    giveRoom(dialog);
    dialog.showModal();
    focusField(this.#widget);
    this.#announce();
  }

  close(): void {
    this.#dialog?.close();
    this.#announce();
  }

  summon(): void {
    if (this.#dialog?.open) this.close();
    else this.open();
  }

  get #dialog(): HTMLDialogElement | undefined {
    return this.#widget.part("dialog") as HTMLDialogElement | undefined;
  }

  // The dialog's own `close` event comes late, and also for closings that the kit did not ask for.
  #announce(): void {
    const open = !!this.#dialog?.open;
    if (open === this.#announcedOpen) return;
    this.#announcedOpen = open;
    this.#widget.emit(open ? "live-search:modal-opened" : "live-search:modal-closed");
  }

  #isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
    const dialog = this.#dialog;
    if (target !== dialog) return false;
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  }
}
