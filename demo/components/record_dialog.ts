import { type Html, html } from "hotwire-live-search/helpers";

/** The empty frame that a picker's `createUrl` is loaded into. It stands outside the picker's form. */
export function dialogFrame(id: string, content?: Html): Html {
  return html`<turbo-frame id="${id}">${content}</turbo-frame>`;
}

/** A form for a new record. The `modal` controller opens it, and removes it when it closes. */
export function recordDialog(title: string, action: string, fields: Html): Html {
  return html`<dialog class="dialog card" aria-label="${title}" data-turbo-temporary data-controller="modal" data-action="close->modal#remove">
    <h2>${title}</h2>
    <form class="form" method="post" action="${action}" novalidate>
      ${fields}
      <div class="form__buttons">
        <button type="submit" class="button button--primary">Create</button>
        <button type="button" class="button" data-action="modal#close">Cancel</button>
      </div>
    </form>
  </dialog>`;
}

/** Picks the new record in a select, and takes its dialog away. */
export function pickStreams(selectId: string, frameId: string, value: string | number, label: string): Html {
  return html`<turbo-stream action="pick" target="${selectId}"><template><option value="${value}">${label}</option></template></turbo-stream>
    <turbo-stream action="update" target="${frameId}"><template></template></turbo-stream>`;
}
