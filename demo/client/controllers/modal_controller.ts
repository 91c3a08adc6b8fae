import { Controller } from "@hotwired/stimulus";

/** Opens a dialog as soon as it is on the page. */
export class ModalController extends Controller<HTMLDialogElement> {
  override connect(): void {
    this.element.showModal();
  }

  close(): void {
    this.element.close();
  }

  remove(): void {
    this.element.remove();
  }
}
