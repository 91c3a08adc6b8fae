import { Controller } from "@hotwired/stimulus";

/** Switches between light and dark. The choice goes in a cookie, so that the server paints the next page right. */
export class ThemeController extends Controller {
  static override targets = ["switch"];

  declare readonly switchTarget: HTMLElement;

  override connect(): void {
    this.switchTarget.setAttribute("aria-pressed", String(this.#isDark));
  }

  toggle(): void {
    const theme = this.#isDark ? "light" : "dark";
    document.documentElement.dataset.theme = theme;
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is newer than the browsers that the kit supports
    document.cookie = `theme=${theme}; path=/; max-age=31536000; samesite=lax`;
    this.connect();
  }

  get #isDark(): boolean {
    const { theme } = document.documentElement.dataset;
    return theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  }
}
