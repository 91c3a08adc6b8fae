// Runs first on every fixture page. It records events, and counts work under way so that tests can wait for none.
{
  const probe = { events: [], timers: new Set(), requests: 0, frames: new Set(), shown: [] };
  window.probe = probe;

  const names = {
    "live-search": "before-search after-search results error cleared restored modal-opened modal-closed",
    "live-search-picker": "picked",
    "live-search-filter": "filtered",
    "recent-searches": "selected cleared",
    "voice-search": "start interim result end error",
    "css-highlight-nav": "changed selected",
    turbo:
      "submit-start submit-end before-fetch-request before-fetch-response before-frame-render frame-render frame-load morph load",
  };
  for (const [owner, list] of Object.entries(names)) {
    for (const type of list.split(" ").map((name) => `${owner}:${name}`)) {
      document.addEventListener(type, ({ detail }) => {
        const plain = Object.entries(detail ?? {}).filter(([, value]) => value !== Object(value));
        probe.events.push({ type, detail: Object.fromEntries(plain) });
      });
    }
  }

  document.addEventListener("securitypolicyviolation", (event) => {
    console.error(`CSP violation: ${event.violatedDirective} ${event.sourceFile}`);
  });

  // Every answer that enters the page, however briefly, with what the field held at that moment.
  new MutationObserver(() => {
    const stamp = document.querySelector("[data-answer]");
    if (stamp && stamp.dataset.answer !== probe.shown.at(-1)) probe.shown.push(stamp.dataset.answer);
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-answer"] });

  const { setTimeout, clearTimeout, fetch, requestAnimationFrame, cancelAnimationFrame } = window;
  window.setTimeout = (callback, wait, ...rest) => {
    const timer = setTimeout(() => {
      probe.timers.delete(timer);
      callback(...rest);
    }, wait);
    probe.timers.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => {
    probe.timers.delete(timer);
    clearTimeout(timer);
  };
  window.requestAnimationFrame = (callback) => {
    const frame = requestAnimationFrame((time) => {
      probe.frames.delete(frame);
      callback(time);
    });
    probe.frames.add(frame);
    return frame;
  };
  window.cancelAnimationFrame = (frame) => {
    probe.frames.delete(frame);
    cancelAnimationFrame(frame);
  };
  /** A frame that does not count as work. */
  probe.nextFrame = () => new Promise(requestAnimationFrame);
  window.fetch = (...request) => {
    probe.requests++;
    return fetch(...request).finally(() => probe.requests--);
  };

  // Turbo leaves the attribute on when a form's submission cancels a visit.
  const isVisiting = () => document.querySelector("html[aria-busy]") && Turbo.navigator.currentVisit;
  const isBusy = () =>
    !window.started || probe.timers.size || probe.requests || probe.frames.size || isVisiting();

  /** Resolves after three frames in a row with no timer, animation frame, request or visit. */
  probe.settled = async () => {
    for (let quiet = 0; quiet < 3; quiet = isBusy() ? 0 : quiet + 1) await probe.nextFrame();
  };
}
