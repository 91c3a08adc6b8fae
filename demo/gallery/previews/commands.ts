import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Commands and actions",
  group: "Controllers",
  order: 6,
  badges: ["live-search-filter", "button_to"],
  description:
    "Commands are links and buttons that a popup filters on each key, with no request. Actions are forms among the server’s results.",
  samples: [
    {
      title: "Commands with no server",
      hint: "Try “dark”, which is one of a command’s keywords.",
      render: () =>
        liveSearch({
          modal: true,
          shortcut: false,
          placeholder: "Run a command",
          labels: { search: "Run a command" },
          commands: html`
            <a href="/people" data-keywords="staff">Go to People</a>
            <a href="/gallery/theming">Go to Theming</a>
            <button type="button" data-action="theme#toggle" data-keywords="dark light">Switch theme</button>
          `,
        }),
    },
    {
      title: "Commands above the server’s results",
      hint: "Try “people”. This server takes a second, and the commands do not wait for it.",
      render: () =>
        liveSearch({
          url: "/gallery/search/posts?delay=1000",
          turboFrame: "commanded",
          dropdown: true,
          loadingIndicator: true,
          labels: { search: "Commands and posts" },
          commands: html`
            <a href="/people">Go to People</a>
            <a href="/gallery/blog-search">Go to Blog search</a>
          `,
        }),
    },
    {
      title: "Pages",
      hint: "Choose “Browse by category”, and then a category. Backspace or Escape goes back one page.",
      files: ["backends/pages.ts"],
      render: () =>
        liveSearch({
          url: "/gallery/search/posts",
          turboFrame: "paged",
          modal: true,
          shortcut: false,
          placeholder: "Browse the posts",
          labels: { search: "Browse the posts" },
          commands: html`
            <a href="/gallery/search/categories" data-live-search-page="Categories">Browse by category</a>
            <a href="/people">Go to People</a>
          `,
        }),
    },
    {
      title: "Actions as options",
      hint: "Try “turbo”. Enter submits the highlighted form, which asks first.",
      files: ["backends/actions.ts"],
      render: () =>
        liveSearch({
          url: "/gallery/search/actions",
          turboFrame: "actions",
          modal: true,
          shortcut: false,
          placeholder: "Publish a post",
          labels: { search: "Publish a post" },
        }),
    },
  ],
  options: [
    {
      name: "commands",
      type: "slot",
      meaning:
        "Links and buttons that a palette or dropdown filters without a request. With it, url and turboFrame are optional.",
    },
  ],
} satisfies Preview;
