import { focusAndSelect, isWithin } from "../core/dom.js";
import { onEscape } from "../core/escape.js";
import { fitToView, onViewChange } from "../list/placement.js";
import type { SearchSession } from "../request/search_session.js";
import type { Widget } from "../search/model/widget.js";
import type { WidgetConnection } from "../widget/widget_connection.js";
import { keepEnterHint } from "./enter_hint.js";
import { PalettePages } from "./palette_pages.js";
import { choseResult, Popup } from "./popup.js";

/** The modal dialog. The browser traps and returns the focus; the stylesheet locks the page. */
export class Palette extends Popup {
  readonly #pages: PalettePages;
  #announcedOpen = false;
  #pressedBackdrop = false;
  // Close the dialog if an ancestor gets hidden, or the page would stay inert behind a dialog that nobody can see.
  readonly #sightings = new IntersectionObserver(() => this.#dialog?.checkVisibility() || this.close());

  constructor(widget: Widget, connection: WidgetConnection, session: SearchSession) {
    super(widget, session);
    const { root } = widget;
    if (!this.#dialog) widget.warn('modal needs a <dialog data-live-search-target="dialog"> around the form');
    this.#pages = new PalettePages(widget, connection, session);
    // A snapshot can bring the dialog back open but not modal.
    this.close();

    connection.on(root, "close", () => this.#announce(), true);
    // The app may also open the dialog by itself, which moves the focus into it.
    connection.on(root, ["focusin", "close"], markPage, true);
    connection.on(root, "pointerdown", (event) => {
      this.#pressedBackdrop = this.#isOnBackdrop(event);
    });
    connection.on(root, "click", (event) => this.#makeWayForCommand(event), true);
    connection.on(root, "click", (event) => {
      // Neither a selection dragged out of the field nor a double click on the trigger means "close".
      const dismissed = this.#pressedBackdrop && this.#isOnBackdrop(event) && event.detail < 2;
      if (dismissed || choseResult(widget, event)) this.close();
    });
    onEscape(
      connection,
      "palette",
      () => this.#escaped(),
      () => widget.input,
    );
    keepEnterHint(widget, connection, session);
    onViewChange(connection, () => this.#dialog?.open && fitToView(this.#dialog));
    connection.onEnd(() => {
      this.close();
      markPage();
    });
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
    this.#pages.reset();
    dialog.toggleAttribute("data-scrollbar", innerWidth > document.documentElement.clientWidth);
    dialog.toggleAttribute("data-locks-body", bodyScrollsWindow());
    dialog.showModal();
    markPage();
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

  // Left to the browser, the first Escape would only empty the field.
  #escaped(): boolean {
    if (!this.isOpen) return false;
    if (!this.#pages.back()) this.close();
    return true;
  }

  // Close the dialog before a command runs, because its handler cannot focus anything on the page while the page is
  // inert. If the handler prevents the click and leaves the focus alone, open the palette again.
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

/** Tells the stylesheet whether any palette is open. */
function markPage(): void {
  const isOpen = !!document.querySelector('[data-live-search-target~="dialog"]:modal');
  document.documentElement.toggleAttribute("data-live-search-modal", isOpen);
}

// If this is true, the body's overflow applies to the window. Hiding the root's overflow would then make the body
// scroll by itself, and lose the scroll position.
function bodyScrollsWindow(): boolean {
  const [root, body] = [document.documentElement, document.body].map(
    (element) => getComputedStyle(element).overflow,
  );
  return root === "visible" && body !== "visible";
}
