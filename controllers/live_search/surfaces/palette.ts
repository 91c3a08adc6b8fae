import type { Connection } from "../../shared/connection.js";
import { focusAndSelect, freeKey, isWithin } from "../../shared/dom.js";
import { fitToView, onViewChange } from "../../shared/placement.js";
import type { SearchSession } from "../search/search_session.js";
import type { Widget } from "../widget.js";
import { choseResult, Popup } from "./popup.js";

/** The modal dialog. The browser traps and returns the focus; the stylesheet locks the page. */
export class Palette extends Popup {
  #announcedOpen = false;
  #pressedBackdrop = false;
  // In an ancestor that is hidden, it would keep the page inert behind nothing.
  readonly #sightings = new IntersectionObserver(() => this.#dialog?.checkVisibility() || this.close());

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
    connection.on(root, "click", (event) => this.#makeWayForCommand(event), true);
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
    onViewChange(connection, () => this.#dialog?.open && fitToView(this.#dialog));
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
    dialog.toggleAttribute("data-locks-body", bodyScrollsWindow());
    dialog.showModal();
    fitToView(dialog);
    this.#sightings.observe(dialog);
    focusAndSelect(this.widget.input);
    this.#announce();
    this.opened();
  }

  close(): void {
    this.#sightings.disconnect();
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

  // A command's handler may focus something on the page, which it cannot while that is inert. If the handler
  // prevents the click and leaves the focus alone, it means the palette to stay.
  #makeWayForCommand(event: MouseEvent): void {
    const { input } = this.widget;
    const dialog = this.#dialog;
    const isCommand =
      isWithin(this.widget.part("commands"), event.target) || !(event.target as Element).closest("a[href]");
    if (!dialog?.open || !isCommand || !choseResult(this.widget, event)) return;
    dialog.close();
    const returnedTo = document.activeElement;
    const decide = (heard: Event): void => {
      if (heard !== event || !event.defaultPrevented || document.activeElement !== returnedTo) return;
      dialog.showModal();
      input.focus();
    };
    this.widget.root.addEventListener("click", decide, { once: true });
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

// The body's overflow is then the window's. Hidden on the root, it would become the body's own and lose its place.
function bodyScrollsWindow(): boolean {
  const [root, body] = [document.documentElement, document.body].map(
    (element) => getComputedStyle(element).overflow,
  );
  return root === "visible" && body !== "visible";
}
