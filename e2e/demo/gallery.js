export const sample = (page, name) =>
  page.locator(".sample", { has: page.getByRole("heading", { name, exact: true }) }).locator(".sample__live");
export const field = (stage) => stage.locator(".live-search__input");

// In Firefox, fill() alone leaves the field, and so its dropdown, outside the window.
export async function type(stage, text) {
  await field(stage).scrollIntoViewIfNeeded();
  await field(stage).fill(text);
}
