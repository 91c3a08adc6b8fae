// biome-ignore lint/correctness/noUnusedVariables: picker_driver.rb calls it in the browser
function steps(field) {
  const ROOT = "live-search-field[data-state], [data-controller~=live-search-picker][data-state]";
  const root = field.closest(ROOT);
  const all = (selector) => [...root.querySelectorAll(selector)].filter((part) => part.checkVisibility());
  const chips = () => all(".live-search__chip");
  const labelOfChip = (chip) => chip.querySelector("bdi").title;

  // The row that adds a new value says more than its label.
  const adds = (row) =>
    row.dataset.pickValue === row.dataset.pickLabel &&
    (row.querySelector(":scope > bdi")?.textContent ?? row.dataset.pickLabel) !== row.dataset.pickLabel;
  const rows = (mayAdd) =>
    all("[data-pick-value]:not([aria-disabled=true])").filter((row) => mayAdd || !adds(row));

  // The text is pasted, because typing would wait for the debounce, and a comma could end a value.
  function enter(input, text) {
    input.value = text;
    input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
  }

  return {
    // A select hands its focus to the picker's field, once the script has made that.
    start(text) {
      field.focus();
      const focused = document.activeElement;
      const isOwn = focused === field || field.matches("select[aria-hidden]");
      if (!isOwn || !focused.matches("input") || !focused.closest(ROOT)) return null;
      if (text !== null) enter(focused, text);
      return focused;
    },

    labels: (mayAdd) =>
      root.matches("[data-loading]")
        ? null
        : [rows(mayAdd).map((row) => row.dataset.pickLabel), chips().map(labelOfChip)],

    option: (label, mayAdd) => rows(mayAdd).find((row) => row.dataset.pickLabel === label) ?? null,

    picks: () => (root.matches("[data-multiple]") ? chips().map(labelOfChip) : [field.value]),

    // Returns the chip's button. A single picker has none, and is cleared by leaving it empty.
    unpick(label) {
      const chip = chips().find((chip) => labelOfChip(chip) === label);
      if (chip) return chip.querySelector("button");
      enter(field, "");
      field.blur();
      return null;
    },

    // In a closed picker, Escape would close a dialog around it.
    close() {
      if (root && root.dataset.state !== "closed")
        field.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true, cancelable: true }));
    },
  };
}
