import { html } from "hotwire-live-search/helpers";
import { at } from "../support/pages.js";
import { ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

const fail = (request) => request.send("Sorry", 500);

test("a palette says that more results, and then an action, have failed", async ({
  visit,
  orca,
  site,
  ui,
}) => {
  const rows = () => html`<a href="/search?q=o&page=2" data-turbo-stream>Load more</a>
    <form method="post" action="/archive"><button role="option">Archive</button></form>`;
  site.always(({ params }) => params.has("page"), fail);
  site.once(at("/archive"), fail);
  await visit({ modal: true }, { rows });
  await orca.press("Tab");
  await orca.press("Return");
  await orca.says("Focus mode");
  await orca.type("o");
  await orca.says(/Load more/);
  await orca.press("Return");
  await orca.says(/Could not load more results\. You can try again/);

  await orca.press("Down");
  await orca.says(/Archive/);
  await orca.press("Return");
  await orca.says(/That action may not have worked\. You can try again/);
  await ui.shows("o");
});
