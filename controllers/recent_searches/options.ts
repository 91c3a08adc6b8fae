export const LABELS = { removeRecent: "Remove (Delete key)" };

/** The mark that removes an entry is no button, which an option may not hold. The keyboard has the Delete key. */
export function renderOptions(list: HTMLElement, searches: string[], removeLabel: string): void {
  if (JSON.stringify(searches) === JSON.stringify([...list.children].map((option) => option.textContent)))
    return;

  const options = searches.map((query) => {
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
  });
  list.setAttribute("role", "listbox");
  list.replaceChildren(...options);
}
