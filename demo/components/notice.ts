import { type Html, html } from "hotwire-live-search/helpers";

/** Goes into the layout's `#notices`. The stylesheet fades it out, and then it removes itself. */
export function notice(text: string): Html {
  return html`<p class="notice" data-turbo-temporary data-controller="notice" data-action="animationend->notice#remove">${text}</p>`;
}

export function noticeStream(text: string): Html {
  return html`<turbo-stream action="update" target="notices"><template>${notice(text)}</template></turbo-stream>`;
}
