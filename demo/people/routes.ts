import { type Context, Hono } from "hono";
import { setCookie } from "hono/cookie";
import { type Html, html } from "hotwire-live-search/helpers";
import { fragment, page } from "../components/layout.js";
import { noticeStream } from "../components/notice.js";
import { toCsv } from "../lib/csv.js";
import { paginate, withParams } from "../lib/paging.js";
import { acceptsStream, streamAnswer } from "../lib/turbo_stream.js";
import { broadcastChange, changedStream, streamChanges } from "./changes.js";
import { addForm, editPage } from "./form_views.js";
import { listPage, peopleSearch } from "./list_views.js";
import { managerOptions } from "./manager_picker.js";
import { newManager } from "./new_manager.js";
import { BLANK, fieldsFrom } from "./person.js";
import * as store from "./store.js";
import { validate } from "./validation.js";

const PER_PAGE = 8;

// Turbo's snapshot of the list could bring a deleted row back.
const noSnapshot = html`<meta name="turbo-cache-control" content="no-cache">`;

export const people = new Hono();

people.get("/", (c) => list(c, addForm(BLANK)));

people.get("/changes", streamChanges);

people.get("/managers", (c) =>
  fragment(c, managerOptions(c.req.query("q") ?? "", Number(c.req.query("except")))),
);

people.route("/managers", newManager);

people.get("/export.csv", (c) => {
  const rows = store
    .listPeople(store.filterFrom(c.req.query()))
    .map(({ name, email, team, managerName }) => [name, email, team, managerName]);
  return c.body(toCsv([["Name", "Email", "Team", "Manager"], ...rows]), 200, {
    "Content-Type": "text/csv; charset=utf-8",
    "Content-Disposition": 'attachment; filename="people.csv"',
  });
});

people.post("/", async (c) => {
  const fields = fieldsFrom(await c.req.parseBody());
  const errors = validate(fields);
  if (errors) {
    c.status(422);
    return list(c, addForm(fields, errors));
  }
  store.createPerson(fields);
  // By a morph: a screen reader misses the focus that a new form takes from a button which has gone.
  const reset = html`<turbo-stream action="replace" method="morph" target="add-person"><template>${addForm(BLANK)}</template></turbo-stream>`;
  return stay(c, `Added ${fields.name}.`, reset);
});

people.get("/:id/edit", (c) => {
  const person = store.findPerson(c.req.param("id"));
  return person ? page(c, { title: `Edit ${person.name}` }, editPage(person, listParams(c))) : c.notFound();
});

people.post("/:id", async (c) => {
  const fields = fieldsFrom(await c.req.parseBody());
  const person = store.findPerson(c.req.param("id"));
  const errors = person ? validate(fields, person.id) : { name: "Someone has deleted this person." };
  if (!person || errors) {
    c.status(422);
    return page(
      c,
      { title: "Edit person" },
      editPage({ ...fields, id: person?.id ?? 0 }, listParams(c), errors),
    );
  }
  store.updatePerson(person.id, fields);
  return returnToList(c, `Saved ${fields.name}.`);
});

people.post("/:id/delete", (c) => {
  const person = store.findPerson(c.req.param("id"));
  if (person) store.deletePerson(person.id);
  return stay(c, person ? `Deleted ${person.name}.` : "That person was already deleted.");
});

function list(c: Context, form: Html): Response {
  const filter = store.filterFrom(c.req.query());
  const paging = paginate(store.countPeople(filter), PER_PAGE, c.req.query("page"));
  // A delete may have emptied the last page. The widget follows the redirect in the address.
  if (c.req.method === "GET" && Number(c.req.query("page")) > paging.pages)
    return c.redirect(withParams(c.req.url, { page: paging.pages > 1 ? paging.pages : undefined }));

  const search = peopleSearch({
    filter,
    paging,
    people: store.listPeople(filter, PER_PAGE, paging.offset),
    teamCounts: store.countByTeam(filter),
    url: c.req.url,
  });

  if (c.req.header("Turbo-Frame") === "people") return fragment(c, search);
  return page(c, { title: "People", head: noSnapshot }, listPage(search, form));
}

/** Reports a change without leaving the page, where Turbo is there to render a stream. */
function stay(c: Context, message: string, more?: Html): Response {
  if (!acceptsStream(c)) return returnToList(c, message);
  broadcastChange();
  return streamAnswer(c, html`${noticeStream(message)}${changedStream}${more}`);
}

function returnToList(c: Context, message: string): Response {
  broadcastChange();
  setCookie(c, "notice", message, { httpOnly: true, sameSite: "Lax" });
  return c.redirect(`/people${listParams(c)}`, 303);
}

/** The list's filter, sort order and page travel along in the query string. */
function listParams(c: Context): string {
  return new URL(c.req.url).search;
}
