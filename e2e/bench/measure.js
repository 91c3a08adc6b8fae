/** Milliseconds from the input event to the right results in the DOM, and to the end of the frame that paints them. */
export function timeSearch(page, query, inputType = "insertText") {
  return page.evaluate(
    async ([query, inputType]) => {
      const field = document.querySelector('input[type="search"]');
      field.focus();
      // A keystroke falls anywhere within a frame.
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 17));
      field.value = query;

      return new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          const dom = performance.now() - start;
          if (document.querySelector("[data-answer]")?.dataset.answer !== query) return;
          observer.disconnect();
          // Rendering follows the frame's callbacks, so a message posted from one arrives after it.
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve({ dom, paint: performance.now() - start });
          requestAnimationFrame(() => port2.postMessage(0));
        });
        observer.observe(document.body, { subtree: true, childList: true });
        const start = performance.now();
        field.dispatchEvent(new InputEvent("input", { bubbles: true, inputType }));
      });
    },
    [query, inputType],
  );
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function spread(values) {
  return `${percentile(values, 0.5).toFixed(1)} / ${percentile(values, 0.95).toFixed(1)}`;
}

export function printTable(title, headings, rows) {
  const lines = [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}
