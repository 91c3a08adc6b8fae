import { html, raw } from "hotwire-live-search/helpers";
import { exampleIn } from "../support/manual.js";
import { at, sendStream } from "../support/pages.js";
import { ONE_AT_A_TIME, test } from "./test.js";

test.describe.configure(ONE_AT_A_TIME);

test("the filter says its count, and its own empty state", async ({ visit, orca }) => {
  await visit({}, { markup: () => exampleIn("docs/filter.md", "Filter a list on the page") });
  await orca.press("Tab");
  await orca.says("Filter cities entry", "Focus mode");
  await orca.type("lo");
  await orca.says("1 result");
  await orca.type("x");
  await orca.says(/No city matches/);
});

test("commands are counted, the highlighted one is said, and near matches are called so", {
  tag: "@firefox",
}, async ({ visit, orca }) => {
  const commands = raw('<a href="/account">Account</a><a href="/billing">Billing</a><a href="/bin">Bin</a>');
  await visit({ modal: true, url: undefined, turboFrame: undefined, commands });
  await orca.press("Tab");
  await orca.says("push button");
  await orca.press("Return");
  await orca.says("Account");
  await orca.type("bi");
  await orca.says("2 results");
  await orca.press("Down");
  await orca.says("Bin");
  await orca.type("llnig");
  await orca.says("No exact match. These are close");
  await orca.press("Down");
  await orca.says("Billing");
});

test("Load more says so, and reading goes on at the first new row", async ({ visit, orca, site }) => {
  site.always(at("/more"), (request) =>
    sendStream(request, ["append", "rows", html`<li><a href="/item/2">Cairo</a></li>`], ["remove", "more"]),
  );
  await visit(
    {},
    {
      rows: () =>
        html`<ul id="rows"><li>Bern</li></ul><a id="more" href="/more" data-turbo-stream>Load more</a>`,
    },
  );
  await orca.press("Tab");
  await orca.says("Focus mode");
  await orca.press("Tab");
  await orca.says("Load more link");
  await orca.press("Return");
  await orca.says("More results loaded", "Cairo link");
});

test("a write's flash is said beside the count", async ({ visit, orca, site }) => {
  const remove = html`<form method="post" action="/delete" data-turbo-frame="results"><button>Delete</button></form>`;
  site.always(at("/delete"), (request) => request.send("", 303, { Location: "/search?deleted=1" }));
  await visit(
    {},
    {
      path: "/search?q=oslo",
      rows: ({ params }) =>
        html`<p id="notice" data-live-search-flash>${params.has("deleted") && "Post deleted"}</p>${remove}`,
    },
  );
  await orca.press("Tab");
  await orca.says("Focus mode");
  await orca.press("Tab");
  await orca.says("Delete push button");
  await orca.press("Return");
  await orca.says("Post deleted", "3 results");
});
