// Runs on a host's page, in any engine.
{
  const all = (selector, parent = document) => [...parent.querySelectorAll(selector)];
  const edges = (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return [left, top, right, bottom];
  };
  const differ = (first, second) => first.some((edge, at) => Math.abs(edge - second[at]) > 0.5);
  const namesOf = (elements) => [
    ...new Set(elements.map((element) => element.closest("[data-case]").dataset.case)),
  ];

  const writeAttribute = () => {
    for (const select of all("select")) select.dataset.controller = "live-search-picker";
  };

  /** Makes pickers of the selects. Names the cases in which a box has moved, or the field is not on its select. */
  window.enhance = async () => {
    // The stylesheet makes a multiple select one row high, so that one is compared with itself before the script.
    if (document.querySelector("select[multiple]")) writeAttribute();
    const elements = all("[data-case], [data-case] :not(option, optgroup)");
    const before = elements.map(edges);

    writeAttribute();
    const [{ Application }, kit] = await Promise.all([import("@hotwired/stimulus"), import("/picker.js")]);
    kit.register(Application.start());
    window.started = true;
    await probe.settled();

    const isUncovered = (select) => {
      const field = select.parentElement.querySelector("live-search-field[data-overlay]");
      return select.checkVisibility() ? differ(edges(select), edges(field)) : field.checkVisibility();
    };
    return {
      moved: namesOf(elements.filter((element, at) => differ(before[at], edges(element)))),
      uncovered: namesOf(all("select").filter(isUncovered)),
    };
  };

  window.pickInAll = (count) => {
    for (const select of all("select"))
      for (const option of select.options) option.selected = option.index > 0 && option.index <= count;
    return probe.settled();
  };

  /** Names the cases in which a chip or the text's place sticks out of the select, or the select out of its parent. */
  window.overflowing = () => {
    const sticksOut = (inner, outer) => {
      const [[left, top, right, bottom], around] = [edges(inner), edges(outer)];
      return Math.max(around[0] - left, around[1] - top, right - around[2], bottom - around[3]) > 1;
    };
    const overflows = (select) =>
      select.offsetHeight > select.parentElement.offsetHeight + 1 ||
      all(".live-search__chip, .live-search__input", select.parentElement).some((part) =>
        sticksOut(part, select),
      );
    return namesOf(all("select").filter((select) => select.checkVisibility() && overflows(select)));
  };
}
