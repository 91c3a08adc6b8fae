import type { Preview } from "../preview.js";
import { liveSearch } from "../recorder.js";

export default {
  title: "Translation",
  group: "Adapting",
  order: 2,
  badges: ["Right to left", "Plural forms"],
  description: "Every visible or spoken string is a label. Plural forms follow the nearest lang attribute.",
  samples: [
    {
      title: "Arabic",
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
