import { html } from "hotwire-live-search/helpers";
import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Translation",
  group: "Adapting",
  order: 2,
  badges: ["Languages", "Right to left", "Plural forms"],
  description:
    "Import a language, and every widget under that lang attribute speaks it. A widget’s own labels replace any of its texts.",
  samples: [
    {
      title: "An imported language",
      hint: 'The page’s script has import "hotwire-live-search/locales/de", and the form has lang="de". Try “Zimt”.',
      render: () => html`
        <form class="form" method="post" action="/gallery/search/picks" lang="de">
          <div class="form__field">
            <label for="zutaten">Zutaten</label>
            <select id="zutaten" name="zutaten[]" multiple data-controller="live-search-picker"
              data-live-search-picker-create-name-value="zutaten[]">
              <option>Äpfel</option>
              <option selected>Mehl</option>
              <option>Zucker</option>
            </select>
          </div>
          <div class="form__buttons">
            <button class="button button--primary">Speichern</button>
          </div>
        </form>
      `,
    },
    {
      title: "Arabic, with labels of its own",
      hint: "Try “مصر”, or a country code such as “EG”.",
      render: () =>
        liveSearch({
          url: "/gallery/search/countries",
          turboFrame: "countries",
          dropdown: true,
          attributes: { lang: "ar", dir: "rtl" },
          placeholder: "ابحث عن دولة",
          searchButton: true,
          searchButtonText: "بحث",
          clearButton: true,
          highlight: true,
          labels: {
            search: "البحث في الدول",
            clear: "مسح البحث",
            empty: "لا توجد نتائج",
            error: "تعذّر البحث",
            retry: "أعد المحاولة",
            results: {
              zero: "لا توجد نتائج",
              one: "نتيجة واحدة",
              two: "نتيجتان",
              few: "{count} نتائج",
              other: "{count} نتيجة",
            },
          },
        }),
    },
  ],
  options: [{ name: "labels", type: "object", meaning: "Any of the widget’s strings, by name." }],
} satisfies Preview;
