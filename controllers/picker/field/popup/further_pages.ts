import type { Listing } from "../../model/option_source.js";

/** A paging link, a "Load more" link, or a lazy frame that has yet to load. */
const WAY_ON = "a[rel~=next],a[data-turbo-stream],turbo-frame[src]:not([complete])";

/** Whether the server has more options than the list, whose length is then not the total. */
export function hasFurtherPages(listing?: Listing): boolean {
  return !!(listing?.hasMore || listing?.container?.querySelector(WAY_ON));
}
