// Runs in the page: keeps what the user has typed and seen in each picker, and finds the picks that they did not mean.
// It knows the records, and nothing of how the kit matches them.
{
  const controlIn = (element) =>
    element.closest?.(".row")?.querySelector("select, [data-live-search-picker-target=value]");
  const kept = new Map();
  const notesOn = ({ name }) =>
    kept.get(name) ?? kept.set(name, { texts: new Set(), seen: new Set() }).get(name);
  const partsOf = (text) => [text, ...text.split(/[,\n]/)].map((part) => part.trim()).filter(Boolean);
  const see = (row) => row?.checkVisibility() && notesOn(controlIn(row)).seen.add(row.dataset.pickValue);

  window.intent = {
    breaches: [],
    partsOf,

    typed(field, text) {
      for (const part of partsOf(text)) notesOn(controlIn(field)).texts.add(part);
    },

    /** A list of the select's own options is never behind its text, so a single row is the only match. */
    willSave(field) {
      const rows = field.closest(".row").querySelectorAll("[role=option]:not([data-pick-add])");
      if (rows.length === 1 && !field.closest(".row").innerHTML.includes("/records")) see(rows[0]);
    },

    watch(labels) {
      const highlighted = ({ key, target }) =>
        /Enter|Tab/.test(key) && see(target.closest(".row")?.querySelector("[data-highlighted]"));
      addEventListener("keydown", highlighted, true);
      addEventListener("click", ({ target }) => see(target.closest("[role=option]")), true);

      document.addEventListener(
        "live-search-picker:picked",
        ({ target, detail: { value, label, isNew } }) => {
          const control = controlIn(target);
          const { texts, seen } = notesOn(control);
          const markup = control.closest(".row").innerHTML;
          const isRemote = markup.includes("/records");
          const ids = isRemote
            ? Object.keys(labels)
            : [...control.options].map((option) => option.value).filter(Boolean);
          const others = ids.filter(
            (id) =>
              id !== value &&
              !(control.multiple && new FormData(control.form).getAll(control.name).includes(id)),
          );
          const isNamed = texts.has(label) && (isNew || !others.some((id) => labels[id] === label));
          const isOnlyMatch = (text) =>
            label.includes(text) && !others.some((id) => labels[id].includes(text));
          const isNarrowed = isRemote && !markup.includes("new_") && [...texts].some(isOnlyMatch);
          if (!seen.has(value) && !isNamed && !isNarrowed)
            intent.breaches.push(`${control.name} picked ${label}, which the user did not mean`);
        },
      );
    },
  };
}
