import type { Html, LiveSearchOptions } from "hotwire-live-search/helpers";

/** What a file in `previews/` exports as its default. The file's name is the topic's path. */
export interface Preview {
  title: string;
  group: (typeof GROUPS)[number];
  /** Its place in the group. */
  order: number;
  badges: string[];
  description: string;
  samples: Sample[];
  options: OptionRow[];
}

export interface Sample {
  title: string;
  /** What to try. */
  hint?: string;
  /** More source to show, by path from this folder. */
  files?: string[];
  /** Shows the markup around the widget in the HTML and ERB too. */
  showsSurroundings?: true;
  /** Comes last, because its text up to the end of the sample is shown as the source. */
  render: () => Html;
}

export interface OptionRow {
  name: keyof LiveSearchOptions;
  type: string;
  required?: true;
  default?: string | number | boolean;
  allowed?: string[];
  meaning: string;
}

export const GROUPS = ["Field", "Searching", "Controllers", "Adapting", "Examples"] as const;
