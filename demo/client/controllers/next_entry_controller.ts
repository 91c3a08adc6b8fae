import { Controller } from "@hotwired/stimulus";

/** Once a form has been saved, its first field is ready for the next entry. */
export class NextEntryController extends Controller<HTMLFormElement> {
  start({ detail }: CustomEvent<{ success: boolean }>): void {
    if (detail.success) this.element.querySelector("input")?.focus();
  }
}
