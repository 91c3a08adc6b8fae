import { Hono } from "hono";
import { fragment, page } from "../components/layout.js";
import { paginate } from "../lib/paging.js";
import { frontPagePath, paletteResults, paletteSuggestions } from "./palette_results.js";
import { countPlaces, findPlace, searchPlaces } from "./search.js";
import { frontPage, placePage, placeResults } from "./views.js";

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
  if (!c.req.header("Turbo-Frame")) return c.redirect(frontPagePath(text));
  return fragment(c, text.trim() ? paletteResults(text) : paletteSuggestions());
});
