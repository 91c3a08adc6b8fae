import { intact } from "../../core/forms.js";
import type { Search } from "../../request/search.js";
import type { SearchSession } from "../../request/search_session.js";
import type { RequestEvent } from "../../turbo/events.js";
import { TURBO } from "../../turbo/events.js";
import { turbo } from "../../turbo/session.js";
import type { Widget } from "../model/widget.js";
import { checkWiring } from "../model/wiring.js";
import { onPageInForm, readForm } from "./search_form.js";

// A button with one of these, such as "Export", submits the form for something other than a search.
const OTHER_PURPOSE = '[formaction],[formmethod],[formtarget],[data-turbo="false"],[data-turbo-frame]';

/** Carries a search through the form's own submission, so that Turbo and the app see an ordinary one. */
export class SearchSender {
  readonly #widget: Widget;
  readonly #session: SearchSession;
  /** The search that the form's next request belongs to. */
  #search?: Search;
  #isSubmitting = false;

  constructor(
    widget: Widget,
    session: SearchSession,
    requested: (search: Search, event: RequestEvent) => void,
  ) {
    this.#widget = widget;
    this.#session = session;
    intact(widget.form).dataset.turbo ??= "true";

    widget.on(document, "submit", (event) => this.#submitted(event), true);
    widget.on(window, "submit", (event) => this.#ignoredByTurbo(event));
    widget.on(
      document.documentElement,
      TURBO.willRequest,
      (event) => event.target === widget.form && this.#search && requested(this.#search, event),
      true,
    );
    // Turbo disables the button that submits, which drops its focus and swallows the next Enter.
    widget.on(document, TURBO.submitStarted, ({ target, detail }) => {
      if (target === widget.form && this.#search)
        detail.formSubmission.submitter?.removeAttribute("disabled");
    });
  }

  submit(search: Search): void {
    const { channel } = this.#widget;
    const form = intact(channel.form);
    const { noValidate } = form;
    this.#search = search;
    this.#isSubmitting = true;
    // Skip validation, because an invalid control would take the focus while the user is typing.
    form.noValidate = true;
    channel.submit();
    form.noValidate = noValidate;
    this.#isSubmitting = false;
  }

  // `requestSubmit()` does nothing inside a submit handler, so this submission is the one that is sent.
  #submitted(event: SubmitEvent): void {
    const widget = this.#widget;
    const { submitter } = event;
    if (event.target !== widget.form || this.#isSubmitting) return;
    this.#search = undefined;

    const destination = widget.surface.submitUrl ?? "";
    // The helper also puts the submit URL in its button's `formaction`, for browsers without JavaScript.
    const leadsOn = destination !== "" && destination.startsWith(submitter?.getAttribute("formaction") ?? "");
    if (!leadsOn && submitter?.matches(OTHER_PURPOSE)) return;
    if (!widget.isDisabled && !checkWiring(widget)) return;

    const asked = readForm(widget, "submit", submitter);
    const search = asked.key === this.#session.shown?.key ? onPageInForm(widget, asked) : asked;
    if (leadsOn) this.#leadOn(asked, destination);
    else if (this.#session.admit(search)) this.#search = search;
    if (this.#search) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #leadOn({ query, source, url }: Search, destination: string): void {
    const widget = this.#widget;
    if (widget.isDisabled || !widget.emit("live-search:before-search", { query, source }, true)) return;
    const page = new URL(destination, document.baseURI);
    const params = new URL(url).searchParams;
    for (const [name, value] of page.searchParams) if (!params.has(name)) params.append(name, value);
    page.search = String(params);
    widget.emit("live-search:after-search", { query, source });
    turbo().visit(page.href);
  }

  // If Turbo has not taken the submission, cancel it, or the browser would load a page at every pause in typing.
  #ignoredByTurbo(event: SubmitEvent): void {
    if (!this.#isSubmitting || event.defaultPrevented) return;
    event.preventDefault();
    this.#widget.warn("Turbo does not handle this form; check its action and data-turbo");
  }
}
