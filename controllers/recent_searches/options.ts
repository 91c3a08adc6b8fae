export const LABELS = {
  removeRecent: "Remove (Delete key)",
  recentShown: "Recent searches available",
  recentRemoved: "{query} removed",
  recentCleared: "Recent searches cleared",
};

/** An entry that stays keeps its element, so that the highlight can pass to it from one that was removed. */
export function renderOptions(list: HTMLElement, searches: string[], removeLabel: string): void {
  const current = [...list.children];
  if (JSON.stringify(searches) === JSON.stringify(current.map((option) => option.textContent))) return;

  const options = searches.map(
    (query) =>
      current.find((option) => option.textContent === query) ?? buildOption(list, query, removeLabel),
  );
  list.setAttribute("role", "listbox");
  list.replaceChildren(...options);
}

// The mark that removes an entry is no button, which an option may not hold. The keyboard has the Delete key.
function buildOption(list: HTMLElement, query: string, removeLabel: string): HTMLElement {
  const option = document.createElement(list.matches("ul,ol") ? "li" : "div");
  const text = document.createElement("bdi");
  const remove = document.createElement("span");
  text.textContent = query;
  remove.title = removeLabel;
  remove.dataset.remove = "";
  remove.setAttribute("aria-hidden", "true");
  option.setAttribute("role", "option");
  option.setAttribute("aria-description", removeLabel);
  option.append(text, remove);
  return option;
}
