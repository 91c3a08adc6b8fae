// Runs in the page. When a page visit is cancelled while its body is arriving, Turbo leaves a rejection
// unhandled, with or without the kit. This handles that one, so that any other still fails a test.
addEventListener("turbo:visit", () => {
  const visit = Turbo.navigator.currentVisit;
  const readBody = visit.requestSucceededWithResponse.bind(visit);
  visit.requestSucceededWithResponse = (request, response) =>
    readBody(request, response).catch((error) => {
      if (visit.state !== "canceled") throw error;
    });
});

// It does the same for a frame's load. The kit prevents that by making the request, but cannot for a load that began
// before its controller connected.
addEventListener("turbo:before-fetch-request", ({ target, detail }) => {
  if (target.localName !== "turbo-frame") return;
  addEventListener("unhandledrejection", (event) => {
    const { signal } = detail.fetchOptions;
    if (!detail.fetchRequest && signal.aborted && event.reason === signal.reason) event.preventDefault();
  });
});
