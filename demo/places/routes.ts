import { Hono } from "hono";
import { searchResults } from "hotwire-live-search/helpers";
import { fragment, page, SECTIONS } from "../components/layout.js";
import { resultGroup } from "../components/result_group.js";
import { paginate } from "../lib/paging.js";
import { matches } from "../lib/text.js";
import { countPlaces, findPlace, searchPlaces } from "./search.js";
import { asResult, frontPage, placePage, placeResults } from "./views.js";

const PER_PAGE = 10;

export const places = new Hono();

places.get("/", (c) => {
  const { q: text = "", scope } = c.req.query();
  const kind = scope === "place" || scope === "airport" ? scope : undefined;
  const paging = paginate(countPlaces({ text, kind }), PER_PAGE, c.req.query("page"));
  const results = placeResults(searchPlaces({ text, kind }, PER_PAGE, paging.offset), paging, c.req.url);

  // Turbo needs only the frame. Answering with the whole page would work too.
  if (c.req.header("Turbo-Frame")) return fragment(c, results);
  return page(c, { title: "Places" }, frontPage({ text, kind }, results));
});

places.get("/places/:id", (c) => {
  const place = findPlace(Number(c.req.param("id")));
  return place ? page(c, { title: place.name }, placePage(place)) : c.notFound();
});

places.get("/palette", (c) => {
  const text = c.req.query("q") ?? "";
  const groups = Object.entries({
    Pages: SECTIONS.filter(({ title }) => matches(title, text)),
    Places: searchPlaces({ text, kind: "place" }, 5).map(asResult),
    Airports: searchPlaces({ text, kind: "airport" }, 3).map(asResult),
  });
  const count = groups.flatMap(([, found]) => found).length;
  const results = searchResults(
    { id: "palette-results", count },
    groups.map(([heading, found]) => resultGroup(heading, found)),
  );

  // Without JavaScript the palette is a plain form, and this is the page that it leads to.
  return c.req.header("Turbo-Frame")
    ? fragment(c, results)
    : c.redirect(`/?${new URLSearchParams({ q: text })}`);
});
