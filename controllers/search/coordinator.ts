import type { SearchSource } from "../core/events.js";
import { intact } from "../core/forms.js";
import { afterPaint } from "../core/timing.js";
import type { Failure } from "../request/failure.js";
import type { RequestPolicy } from "../request/policy.js";
import type { Search } from "../request/search.js";
import type { Transport } from "../request/search_session.js";
import { SearchSession, type SessionDelegate } from "../request/search_session.js";
import type { State } from "../request/state.js";
import { visit } from "../turbo/session.js";
import type { FieldOwner } from "../widget/boundaries.js";
import { markSearchForm } from "../widget/form_fills.js";
import { WidgetConnection } from "../widget/widget_connection.js";
import { Feedback } from "./feedback/feedback.js";
import { Narrator } from "./feedback/narrator.js";
import { Field } from "./form/field.js";
import { restoreForm } from "./form/form_filling.js";
import { readForm } from "./form/search_form.js";
import { FrameSearch } from "./frame_search.js";
import { Arrival, stampResults } from "./history/arrival.js";
import { watchPageChanges } from "./history/page_changes.js";
import { SearchHistory } from "./history/search_history.js";
import { Inline } from "./inline.js";
import type { OpenableSurface } from "./model/surface.js";
import type { Widget } from "./model/widget.js";
import { checkWiring } from "./model/wiring.js";
import { keepOwnSrc } from "./results/own_src.js";
import type { Marks, Results, ResultsReport } from "./results/results.js";
import { onStreamChange } from "./results/stream_changes.js";

/** The parts of a widget that come from other layers. The controller hands them in. */
export interface Extensions {
  marks: Marks;
  /** Returns the popup that the values ask for, if any. */
  popupFor(connection: WidgetConnection, session: SearchSession): OpenableSurface | undefined;
  /** Marks the query's words in the commands. */
  markCommands(): void;
}

/** Builds the collaborators of one connected widget, and carries out what its session decides. */
export class Coordinator implements FieldOwner, SessionDelegate {
  readonly session: SearchSession;
  readonly transport: Transport;
  readonly #field: Field;
  readonly #widget: Widget;
  readonly #narrator: Narrator;
  readonly #feedback: Feedback;
  readonly #history: SearchHistory;
  readonly #results: Results;
  readonly #policy: RequestPolicy;
  readonly #extensions: Extensions;
  /** The failures that the app has been told of. */
  readonly #reported = new WeakSet<Failure>();
  #surface!: OpenableSurface;
  #surfaceConnection?: WidgetConnection;

  constructor(widget: Widget, extensions: Extensions, reconnect: () => void) {
    const session = new SearchSession(widget.values, this);
    const narrator = new Narrator(widget);
    const history = new SearchHistory(widget, (search) => {
      restoreForm(widget, search.key);
      session.search("refresh", search);
    });
    const { results, policy, loader, watcher } = new FrameSearch(
      widget,
      session,
      {
        resultsShown: (report) => this.#resultsShown(report),
        turboWroteHistory: () => history.turboWroteEntry(),
        rowsAdded: () => {
          this.#feedback.succeeded();
          narrator.say(widget.label("moreResults"));
        },
        reveal: () => this.#surface.reveal(),
        expectAside: () => narrator.expectAside(),
        sayAside: (text) => narrator.sayAside(text),
        otherContentShown: () => narrator.showCount(null),
      },
      extensions.marks,
    );

    this.#widget = widget;
    this.session = session;
    this.#narrator = narrator;
    this.#results = results;
    this.#history = history;
    this.#feedback = new Feedback(widget, narrator);
    this.#policy = policy;
    this.transport = loader;
    this.#extensions = extensions;
    this.#field = new Field(widget, session);

    this.#listen(reconnect);
    this.buildSurface();
    this.render();

    this.#keepIdleContent();
    watcher.watchEarlyLoad();
    if (new Arrival(widget, history).reconcile(session)) narrator.showCount(results.count);
    results.mark();
    this.#surface.arrived();
  }

  search(): void {
    if (!this.#widget.channel.submitAsEnter()) this.session.search("submit");
  }

  clear(): void {
    this.#field.clear();
  }

  open(): void {
    if (!this.#widget.isDisabled) this.#surface.open();
  }

  close(): void {
    this.#surface.close();
  }

  get opener(): Element {
    return this.#surface.opener;
  }

  shortcutPressed(): void {
    this.#surface.shortcutPressed();
  }

  /** Reruns the current search without the cache. */
  refresh(): void {
    this.#policy.refresh();
  }

  /** Call it when the popup has closed for a visit that could not reach the server. */
  visitFailed(url: string): void {
    const { input, signal } = this.#widget;
    this.open();
    input.setSelectionRange(input.value.length, input.value.length);
    const failure = {
      reason: "network",
      status: null,
      label: "loadError",
      subject: url,
      isResumable: false,
    } as const;
    // The popup's live region has to be on the page again before it gets the message.
    afterPaint(
      () =>
        signal.aborted ||
        this.session.sideFailures.add({ ...failure, lasts: () => true, retry: () => visit(url) }),
    );
  }

  buildSurface(): void {
    const widget = this.#widget;
    this.#surfaceConnection?.abort();
    this.#surfaceConnection = new WidgetConnection(widget.root);
    this.#surface = this.#extensions.popupFor(this.#surfaceConnection, this.session) ?? new Inline(widget);
    widget.surface = this.#surface;
  }

  /** Draws again what depends on the values and the labels. */
  render(): void {
    this.#results.mark();
    this.#extensions.markCommands();
    this.#feedback.render();
  }

  /** Checks the field's text again after the length limits or the disabled value have changed. */
  limitsChanged(): void {
    this.session.stop();
    if (this.#widget.isDisabled) this.close();
    else this.session.edit("input");
  }

  // The session's delegate

  readSearch(source: SearchSource): Search {
    return readForm(this.#widget, source);
  }

  canSearch(): boolean {
    const widget = this.#widget;
    return intact(widget.root).isConnected && !widget.isDisabled && checkWiring(widget);
  }

  idlesOn(search: Search): boolean {
    const { channel, surface } = this.#widget;
    return !channel.hasServer || surface.idleContent.answers(search);
  }

  searchWillStart(search: Search): boolean {
    const { query, source } = search;
    if (!this.#widget.emit("live-search:before-search", { query, source }, true)) return false;
    // A listener may have changed the form.
    const latest = this.readSearch(source);
    if (latest.key !== search.key) Object.assign(search, latest);
    this.#history.plan(search);
    return true;
  }

  showIdleContent(): boolean {
    const { frame, surface } = this.#widget;
    const isShown = surface.idleContent.show();
    if (isShown && frame) this.#narrator.showCount(null);
    return isShown;
  }

  stateChanged(state: State): void {
    this.#feedback.stateChanged(state);
    for (const failure of [this.session.failure, state.failure]) {
      if (!failure || this.#reported.has(failure)) continue;
      const { reason, status } = failure;
      this.#reported.add(failure);
      this.#widget.emit("live-search:error", { query: this.readSearch("refresh").query, reason, status });
    }
  }

  confirmedChanged(search?: Search): void {
    if (intact(this.#widget.root).isConnected)
      stampResults(this.#widget, search?.key ?? "", this.session.shown);
  }

  searchShown(search: Search): void {
    this.#history.record(search);
  }

  #resultsShown(report: ResultsReport): void {
    const { search, count, origin, title } = report;
    if (title && this.#history.isOn) document.title = title;
    if (origin !== "cache") this.#feedback.succeeded();
    this.#narrator.resultsShown(report);
    if (origin !== "confirmation")
      this.#widget.emit("live-search:results", { query: search.query, count, cached: origin === "cache" });
  }

  #keepIdleContent(): void {
    const { frame, surface } = this.#widget;
    if (!frame) return;
    keepOwnSrc(frame);
    surface.idleContent.keep(frame);
  }

  // The results that came with the page match its URL, so they also match the form now that it is filled from that URL.
  #formFilledLate(): void {
    const { session } = this;
    if (!session.isOutdated) return;
    const isAnswered = session.state.phase === "settled" && session.shown?.url === location.href;
    if (isAnswered) session.adopt({ ...this.readSearch("refresh"), url: location.href });
    else session.search("refresh");
  }

  #listen(reconnect: () => void): void {
    const widget = this.#widget;
    const { session } = this;
    markSearchForm(widget.form);
    widget.formFilledLate = () => widget.signal.aborted || this.#formFilledLate();
    watchPageChanges(widget, session, {
      leave: () => {
        // Close before stopping, because a field that loses the focus fires `change`, which would start the search
        // again.
        this.close();
        session.stop();
      },
      arrive: () => {
        stampResults(widget, null);
        reconnect();
      },
      spare: (body) => {
        const words = this.#results.flashes.takeFromRefresh(body, this.readSearch("refresh"));
        if (words) this.#narrator.sayAside(words);
      },
      refresh: (wasSearched, answer) => {
        this.#keepIdleContent();
        if (answer && session.shown)
          this.#results.showRefreshed({ ...session.shown, source: "refresh", isLink: false }, answer);
        else if (wasSearched || session.isOutdated) this.refresh();
        else this.#narrator.listChanged((count) => (count === null ? null : this.#results.count));
      },
    });
    onStreamChange(widget, this.#results, (countAfter) => {
      const { shown, sideFailures } = session;
      if (!session.isOutdated) sideFailures.review();
      if (shown && !widget.surface.idleContent.isNoSuggestion(shown, 0))
        this.#narrator.listChanged(countAfter);
    });
    widget.onClick("retryButton", () => {
      this.#feedback.retrying();
      this.#policy.retry();
    });
    widget.onWidget("live-search:modal-closed", () => session.sideFailures.dismiss());
    widget.onClick("reloadButton", () => location.reload());
    widget.onClick("modalTrigger", () => this.open());
    widget.onClick("closeButton", () => this.close());
    widget.onEnd(() => {
      session.stop();
      this.#surfaceConnection?.abort();
    });
  }
}
