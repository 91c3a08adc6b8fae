import type { ScopeOption } from "hotwire-live-search/helpers";
import type { Result } from "../../components/result_group.js";
import { matches } from "../../lib/text.js";

export interface Post {
  id: number;
  title: string;
  category: string;
  minutes: number;
  summary: string;
}

const ROWS: [title: string, category: string, minutes: number, summary: string][] = [
  [
    "Turbo Frames from the ground up",
    "Guides",
    12,
    "How one element turns a link into a partial page update.",
  ],
  ["Debouncing a search field", "Guides", 4, "How long to wait, and when not to wait at all."],
  [
    "Stimulus controllers that compose",
    "Guides",
    9,
    "Let events do the talking, and each part stands alone.",
  ],
  [
    "A café menu with full-text search",
    "Stories",
    6,
    "Crème brûlée should be found by people who type creme brulee.",
  ],
  [
    "What the Back button owes you",
    "Stories",
    7,
    "The field, the results and the URL have to tell one story.",
  ],
  [
    "Turbo Streams over server-sent events",
    "Guides",
    11,
    "Push changes to every open tab with no extra service.",
  ],
  [
    "Search for screen reader users",
    "Guides",
    8,
    "Announce the count, keep the focus, and name every control.",
  ],
  [
    "Faster search with an answer cache",
    "Releases",
    3,
    "Show what you already know, then check it with the server.",
  ],
  ["Dark mode without a framework", "Stories", 5, "Two colours per property and one line of color-scheme."],
  [
    "A command palette in one dialog",
    "Releases",
    4,
    "The browser already traps the focus and closes on Escape.",
  ],
  [
    "Searching in Łódź and São Paulo",
    "Stories",
    6,
    "Which letters Unicode folds for you, and which it does not.",
  ],
  ["Morphing pages while people type", "Releases", 10, "A refresh should never cost anyone a keystroke."],
];

/** Invented blog posts. */
export const POSTS: Post[] = ROWS.map(([title, category, minutes, summary], index) => ({
  id: index + 1,
  title,
  category,
  minutes,
  summary,
}));

export function findPosts(query: string = "", category?: string): Post[] {
  return POSTS.filter((post) => matches(post.title, query) && (!category || post.category === category));
}

export function postPath({ id }: Post): string {
  return `/gallery/search/posts/${id}`;
}

export function postResult(post: Post): Result {
  return { href: postPath(post), title: post.title, detail: post.category };
}

export const CATEGORIES: ScopeOption[] = [
  { value: "", label: "All" },
  ...["Guides", "Stories", "Releases"].map((name) => ({ value: name, label: name })),
];
