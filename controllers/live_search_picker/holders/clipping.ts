import { adoptStyle } from "../../shared/adopted_style.js";

/** Hidden any other way, a select could not report that it is required, and its label would do nothing. */
export const CLIPPED = { "data-live-search-clipped": "", "aria-hidden": "true", tabindex: "-1" };

/** As in the kit's stylesheet. */
export const CLIP_RULE = `select[data-live-search-clipped]{position:absolute!important;width:1px!important;min-width:0!important;height:1px!important;min-height:0!important;margin:0!important;padding:0!important;border:0!important;clip-path:inset(50%)!important;content-visibility:hidden!important}`;

/**
 * Adds the rule to a page that lacks the stylesheet. Only to such a page, because the browser tries a new rule on
 * every element, each option included. It asks just before the paint, when styles must be worked out anyway.
 */
export function ensureClipRule(select: HTMLSelectElement): void {
  requestAnimationFrame(() => {
    if (getComputedStyle(select).clipPath === "none") adoptStyle(CLIP_RULE);
  });
}
