// The kit in one file that imports nothing, for an app that has no import map.
import "hotwire-live-search/element";

export { register } from "hotwire-live-search";
