import type { SearchSource } from "../events.js";

export interface Search {
  query: string;
  /** The URL that the form stands for. Two searches are the same if their keys are. */
  key: string;
  /** What is fetched: the key, or a further page of it. */
  url: string;
  source: SearchSource;
}
