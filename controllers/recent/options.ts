import type { MarkupLabels } from "../widget/markup_labels.js";

export const MARKUP_LABELS: MarkupLabels = {
  recent: ['.live-search__recents > span,[data-recent-searches-target~="list"]', "aria-label"],
  clearRecent: ['[data-recent-searches-target~="clearButton"]'],
};

/** Reads an entry's query from its attribute, because a browser or an extension may rewrite its text. */
export function queryOf(option: Element): string {
  return option.getAttribute("data-query") ?? "";
}

/** An entry that stays keeps its element, so that the highlight can pass to it from one that was removed. */
export function renderOptions(list: HTMLElement, searches: string[], removeLabel: string): void {
  const current = [...list.children];
  if (JSON.stringify(searches) === JSON.stringify(current.map(queryOf))) return;

  const options = searches.map(
    (query) => current.find((option) => queryOf(option) === query) ?? buildOption(list, query, removeLabel),
  );
  list.setAttribute("role", "listbox");
  list.replaceChildren(...options);
}

// The remove icon is not a button, because an option may not contain one. Keyboard users press Delete instead.
function buildOption(list: HTMLElement, query: string, removeLabel: string): HTMLElement {
  const option = document.createElement(list.matches("ul,ol") ? "li" : "div");
  const text = document.createElement("bdi");
  const remove = document.createElement("span");
  option.dataset.query = query;
  text.textContent = query;
  // Do not translate the text, because these are the user's own words and are searched for as they are.
  text.translate = false;
  remove.title = removeLabel;
  remove.dataset.remove = "";
  remove.setAttribute("aria-hidden", "true");
  option.setAttribute("role", "option");
  option.setAttribute("aria-description", removeLabel);
  option.append(text, remove);
  return option;
}
