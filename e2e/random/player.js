// Runs in the page: plays a sequence of steps as a user would, and reports each breach of the invariant.
{
  const part = (name) => document.querySelector(`[data-live-search-target~="${name}"]`);
  const answer = () => document.querySelector("[data-answer]")?.dataset;
  const isVisible = (element) => !!element?.checkVisibility();
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const next = (type) =>
    new Promise((resolve) => addEventListener(type, resolve, { once: true, capture: true }));

  const describe = (params) =>
    [
      `"${(params.get("q") ?? "").trim()}" in ${params.get("scope") ?? "all"}`,
      params.get("tag"),
      params.getAll("open").at(-1) === "1" && "open",
    ]
      .filter(Boolean)
      .join(", ");
  const asked = () => describe(new URLSearchParams(new FormData(part("form"))));
  const answered = () => describe(new URLSearchParams(answer()?.params));

  const breaches = [];
  /** `typed`: the text that the field must hold. The others are versions of the server's data. */
  const known = { typed: undefined, latest: 1, atLastSearch: 1, atLastWrite: 1 };
  let isRenderUnguarded = false;
  /** The latest row that was ticked, for as long as nothing has happened that may untick it. */
  let ticks;
  /** Whether a write's flash is shown, and only reruns of its search have followed. */
  let isFlashDue = false;

  /** The search of the link that was clicked last, for as long as the user has asked for nothing else. */
  let followed;
  let hasClicked = false;
  let mayFollowLink = false;

  function demand(holds, breach) {
    if (!holds) breaches.push(breach);
  }

  function forgetPage() {
    Object.assign(known, { typed: undefined, atLastSearch: 1, atLastWrite: 1 });
  }

  function focus() {
    if (part("dialog") && !part("dialog").open) part("modalTrigger").click();
    if (document.activeElement !== part("input")) part("input").focus();
  }

  function edit(change) {
    focus();
    const before = asked();
    change(part("input"));
    // A key that leaves the search as it was does not end a link's load.
    mayFollowLink &&= asked() === before;
    if (!mayFollowLink) known.typed = part("input").value;
  }

  function press(key) {
    edit((field) => {
      const isFree = field.dispatchEvent(
        new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }),
      );
      if (isFree && key === "Enter") field.form.requestSubmit();
    });
  }

  async function travel(steps) {
    const entry = navigation.entries()[navigation.currentEntry.index + steps];
    if (!entry?.sameDocument || entry.url.includes("/item/")) return;
    const moved = next("popstate");
    known.typed = undefined;
    history.go(steps);
    await moved;
    // Turbo may be replacing the page, and what is typed into the old one goes with it.
    do await wait(0);
    while (Turbo.navigator.currentVisit?.action === "restore");
  }

  async function changeData() {
    known.latest = Number(await (await fetch("/change")).text());
  }

  const STEPS = {
    type: (letter) => edit(() => document.execCommand("insertText", false, letter)),
    erase: () => edit(() => document.execCommand("delete")),
    paste: (text) =>
      edit((field) => {
        field.value = text;
        field.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste", bubbles: true }));
      }),
    press,
    clear: () => edit(() => part("clearButton").click()),
    scope: (value) =>
      edit(({ form }) => {
        form.elements.scope.value = value;
        for (const type of ["input", "change"])
          form.elements.scope.dispatchEvent(new Event(type, { bubbles: true }));
      }),
    click: (selector) => document.querySelector(selector)?.click(),
    follow(selector) {
      const link = document.querySelector(selector);
      // Turbo ignores a link to a lazy frame that has not loaded yet, and a visit takes the frame away.
      const isHeard =
        !document.querySelector("#results[loading=lazy]:not([complete])") && !Turbo.navigator.currentVisit;
      link?.click();
      if (link && isHeard) followed = describe(new URL(link.href).searchParams);
    },
    reload: () => void document.querySelector("#results[src]:not([src=''])")?.reload(),
    tick: () => edit(({ form }) => form.querySelector('[type="checkbox"]').click()),
    tickRow() {
      const box = document.querySelector('[name="ids[]"]:not(:checked)');
      box?.click();
      if (box && asked() === answered()) ticks = { value: box.value, params: answer().params };
    },
    retry: () => isVisible(part("retryButton")) && part("retryButton").click(),
    back: () => travel(-1),
    forward: () => travel(1),
    morph: () => Turbo.visit(location.href, { action: "replace", shouldCacheSnapshot: false }),
    async reconnect() {
      const root = part("input").closest("[data-controller]");
      const { controller } = root.dataset;
      forgetTicksAndFlash();
      // A morph that lands while no controller is connected resets the field and the frame, as it would any other.
      addEventListener("turbo:morph", forgetPage);
      // Nor can a render that begins then be held back. The final check still demands agreement.
      const unguardedRender = () => {
        isRenderUnguarded = true;
      };
      addEventListener("turbo:before-frame-render", unguardedRender);
      root.dataset.controller = "";
      await wait(0);
      removeEventListener("turbo:morph", forgetPage);
      removeEventListener("turbo:before-frame-render", unguardedRender);
      root.dataset.controller = controller;
      forgetTicksAndFlash();
    },
    async openResult() {
      // Turbo follows a stream or method link a frame after the click, and would end this visit to do so.
      await probe.nextFrame();
      Turbo.visit("/item/1");
      while (location.pathname !== "/item/1") await next("turbo:load");
      await travel(-1);
      // Turbo's snapshots are as old as the visit.
      known.atLastSearch = known.atLastWrite = 1;
    },
    changeData,
    async write() {
      await changeData();
      known.atLastWrite = known.latest;
      document.dispatchEvent(new Event("written"));
    },
  };

  /** The steps that ask for nothing, and so must not undo a click. */
  const PASSIVE = ["tickRow", "retry", "morph", "changeData", "write"];

  // The form follows any link but one to a further page, which gives way to what was typed.
  addEventListener("turbo:click", ({ target }) => {
    if (target.id === "next") return;
    known.typed = undefined;
    mayFollowLink = true;
  });
  addEventListener(
    "click",
    ({ target }) => {
      hasClicked ||= !!target.closest("a,#delete");
    },
    true,
  );
  addEventListener("turbo:visit", ({ detail: { url, action } }) => {
    const isAskedFor =
      action !== "advance" || url.includes("/item/") || (hasClicked && !url.includes("/list"));
    demand(isAskedFor, `a load that nobody clicked for took the page to ${url}`);
  });

  addEventListener("live-search:before-search", () => {
    known.atLastSearch = known.latest;
  });

  // An answer that lacks the frame opens as a new page, which has a new field and is as old as its request.
  addEventListener("turbo:render", () => {
    if (Turbo.navigator.currentVisit?.action === "advance") forgetPage();
  });

  // Where the frame has left the page or no controller is connected, Turbo would throw, as it does without the kit.
  addEventListener("turbo:frame-missing", (event) => {
    const isWatched =
      event.target.id === "results" && part("input")?.closest('[data-controller~="live-search"]');
    if (!isWatched) event.preventDefault();
  });

  const submissions = new Set();
  addEventListener("turbo:submit-start", ({ detail }) => submissions.add(detail.formSubmission));
  addEventListener("turbo:submit-end", ({ detail }) => submissions.delete(detail.formSubmission));

  // Turbo replaces the list for its own loads and visits, and so does the kit for another search.
  function forgetTicksAndFlash() {
    ticks = undefined;
    isFlashDue = false;
  }
  for (const type of ["popstate", "input", "live-search:restored", "live-search:cleared"])
    addEventListener(type, ({ target }) => target.name === "ids[]" || forgetTicksAndFlash(), true);
  addEventListener("turbo:before-render", ({ detail }) => {
    const isRefreshOfSearch =
      detail.renderMethod === "morph" &&
      Turbo.navigator.currentVisit?.action === "replace" &&
      part("input")?.value;
    if (!isRefreshOfSearch) forgetTicksAndFlash();
  });
  addEventListener(
    "live-search:before-search",
    ({ detail }) => detail.source === "refresh" || forgetTicksAndFlash(),
  );
  addEventListener("turbo:before-frame-render", ({ target, detail }) => {
    const isOfWrite = detail.newFrame.querySelector("#notice")?.textContent && !isFlashDue;
    // If the user has left the page since the write, Turbo renders its answer into the old frame, which nobody sees.
    if (!isOfWrite || target.id !== "results") return;
    ticks = undefined;
    isFlashDue =
      !!part("input")?.closest('[data-controller~="live-search"]') &&
      !!part("input").value.trim() &&
      asked() === answered();
  });

  let suspicion;
  addEventListener("live-search:results", () => {
    suspicion = undefined;
    demand(answered() === asked(), `superseded: showed ${answered()} while the form said ${asked()}`);
    demand(answer().version >= known.atLastWrite, `showed data from before a write for ${asked()}`);
  });

  // Also what Turbo renders.
  let shown;
  new MutationObserver((changes) => {
    // Noted also when it comes with a page, or a flash that is put into that list would count as its render.
    const before = shown;
    shown = answer()?.params;
    if (!part("form") || !changes.some(({ target }) => target.closest?.("#results"))) return;
    const isNew = window.started && answer() && shown !== before && !Turbo.navigator.currentVisit;
    if (isNew && !isRenderUnguarded && answered() !== asked()) {
      // The form may yet follow a link's answer, before the browser paints.
      suspicion = `superseded: rendered ${answered()} while the form said ${asked()}`;
      setTimeout(() => demand(!suspicion, suspicion));
    }
    if (isNew) isRenderUnguarded = false;
    for (const { dataset } of document.querySelectorAll("[data-added]")) {
      const added = describe(new URLSearchParams(dataset.added));
      demand(added === answered(), `superseded: rows of ${added} were added to ${answered()}`);
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-params"] });

  addEventListener("css-highlight-nav:selected", (event) => {
    if (event.defaultPrevented || !event.detail.element.closest("#results")) return;
    event.preventDefault();
    demand(answered() === asked(), `Enter opened a result of ${answered()} while the form said ${asked()}`);
  });

  async function check({ minLength, hasHistory, isPopup }) {
    // The probe cannot see the wait for a write's body, which has no timer.
    do await probe.settled();
    while (submissions.size > 0);
    await probe.settled();
    const { value } = part("input");
    demand(
      known.typed === undefined || value === known.typed,
      `"${known.typed}" was typed, but the field holds "${value}"`,
    );
    const busy = document.querySelector("[data-loading], [busy]");
    demand(!busy, `the ${busy?.localName} is still loading`);

    if (!part("errorState").hidden) {
      // The widget says why not. With the server repaired, its retry has to bring agreement.
      await fetch("/repair");
      part("input").closest("[data-controller]").dataset.liveSearchTimeoutValue = 15000;
      part("retryButton").click();
      await probe.settled();
    }
    demand(part("errorState").hidden, "the retry failed");

    demand(
      // A link that changes only the query leaves the filters that the user has just set.
      !followed ||
        asked() === followed ||
        (followed.startsWith('"example"') && asked().startsWith('"example"')),
      `a link to ${followed} was clicked, but the form says ${asked()}`,
    );

    const { length } = part("input").value.trim();
    if (length && length < minLength) return demand(!part("message").hidden, "no hint for a short query");
    demand(part("message").hidden, "a hint is left");
    if (isPopup && !length) return demand(!answer(), `an empty popup shows ${answered()}`);

    const isTicked = () => document.querySelector(`[name="ids[]"][value="${ticks.value}"]`).checked;
    demand(
      ticks?.params !== answer()?.params || !ticks || isTicked(),
      "a refresh of the same search lost a tick",
    );
    demand(!isFlashDue || document.querySelector("#notice")?.textContent, "the rerun lost the flash");
    demand(answered() === asked(), `the results are of ${answered()}, the form says ${asked()}`);
    demand(answer()?.version >= known.atLastSearch, `the results of ${asked()} are older than the search`);
    const addressed = describe(new URLSearchParams(location.search));
    demand(!hasHistory || addressed === asked(), `the URL says ${addressed}, the form says ${asked()}`);
    const page = /page[/=](\d+)/.exec(location.href)?.[1] ?? "1";
    demand(
      !hasHistory || page === answer()?.page,
      `the URL says page ${page}, the results page ${answer()?.page}`,
    );
  }

  let doing;

  // So that a sequence that hangs is reported with its seed.
  window.play = (steps, traits) =>
    new Promise((resolve, reject) => {
      const why = () => `stuck in ${doing}, with ${probe.requests} requests and ${probe.timers.size} timers`;
      AbortSignal.timeout(20_000).addEventListener("abort", () => resolve([...breaches, why()]));
      playSteps(steps, traits).then(resolve, reject);
    });

  async function playSteps(steps, traits) {
    for (const [name, argument, pause] of steps) {
      doing = name;
      if (!part("input")) return [`no widget on ${location.href}, before ${name}`];
      if (!PASSIVE.includes(name)) followed = undefined;
      await STEPS[name](argument);
      await wait(pause);
    }
    doing = "the check";
    await check(traits);
    return breaches;
  }
}
