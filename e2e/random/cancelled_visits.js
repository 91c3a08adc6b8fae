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
