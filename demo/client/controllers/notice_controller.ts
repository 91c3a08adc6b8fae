import { Controller } from "@hotwired/stimulus";

export class NoticeController extends Controller {
  remove(): void {
    this.element.remove();
  }
}
