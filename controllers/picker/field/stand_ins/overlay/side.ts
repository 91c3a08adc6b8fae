import type { Job } from "../batch.js";

/**
 * Puts the field before or after the select, and then runs `next`. Any new sibling changes what `+`, `:first-child`
 * and `:last-child` match, so this takes the side on which the select and its neighbours look as they did.
 */
export function putBeside(select: HTMLSelectElement, field: HTMLElement, next: Job): ReturnType<Job> {
  const neighbours = [select.previousElementSibling, select, select.nextElementSibling].filter(
    (element): element is Element => !!element && element.localName !== "live-search-field",
  );
  const lookOf = (): string[] =>
    neighbours.map((element) => {
      const { margin, borderRadius, display } = getComputedStyle(element);
      return margin + borderRadius + display;
    });
  const before = lookOf();
  const changes = (): number => lookOf().filter((look, at) => look !== before[at]).length;

  // A label without `for` belongs to the first control in it. An anchor that is out of flow has to come first, and
  // after any positioned select the field needs no z-index of its own.
  const { position } = getComputedStyle(select);
  const isInLabel = !!select.closest("label:not([for])");
  const mustFollow = /absolute|fixed/.test(position);
  const shouldFollow = neighbours[0] === select || isInLabel || position !== "static";
  const [guess, other] = shouldFollow ? (["after", "before"] as const) : (["before", "after"] as const);

  const compare =
    (changesOnGuess: number): Job =>
    () => {
      const isWorse = changes() >= changesOnGuess;
      return () => {
        if (isWorse) select[guess](field);
        return next;
      };
    };
  const check: Job = () => {
    const count = mustFollow ? 0 : changes();
    if (!count) return next();
    return () => {
      select[other](field);
      return compare(count);
    };
  };
  return () => {
    select[guess](field);
    return check;
  };
}
