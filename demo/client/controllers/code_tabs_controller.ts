import { Controller } from "@hotwired/stimulus";

// Outlives Turbo's visits, so that a reader picks a language once.
let language: string | undefined;

/** Keeps every set of tabs on the language that was last chosen. */
export class CodeTabsController extends Controller {
  static override targets = ["choice"];

  declare readonly choiceTargets: HTMLInputElement[];

  override connect(): void {
    this.follow();
  }

  choose({ target }: Event): void {
    const { top } = this.element.getBoundingClientRect();
    language = (target as HTMLInputElement).value;
    this.dispatch("chosen");
    // The code above has changed its height too.
    scrollBy({ top: this.element.getBoundingClientRect().top - top, behavior: "instant" });
  }

  follow(): void {
    const choice = this.choiceTargets.find(({ value }) => value === language);
    if (choice) choice.checked = true;
  }
}
