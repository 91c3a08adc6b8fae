import type { Application } from "@hotwired/stimulus";
import { CssHighlightNavController } from "./css_highlight_nav_controller.js";
import { LiveSearchController } from "./live_search_controller.js";
import { LiveSearchFilterController } from "./live_search_filter_controller.js";
import { LiveSearchPickerController } from "./live_search_picker_controller.js";
import { RecentSearchesController } from "./recent_searches_controller.js";
import { VoiceSearchController } from "./voice_search_controller.js";

export type { LiveSearchEventMap, SearchErrorReason, SearchSource } from "./core/events.js";
export {
  CssHighlightNavController,
  LiveSearchController,
  LiveSearchFilterController,
  LiveSearchPickerController,
  RecentSearchesController,
  VoiceSearchController,
};

/** Registers all the controllers under the names that the markup uses. */
export function register(application: Application): void {
  application.register("live-search-picker", LiveSearchPickerController);
  application.register("live-search", LiveSearchController);
  application.register("recent-searches", RecentSearchesController);
  application.register("voice-search", VoiceSearchController);
  application.register("css-highlight-nav", CssHighlightNavController);
  application.register("live-search-filter", LiveSearchFilterController);
}
