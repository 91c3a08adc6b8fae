import type { LabelName } from "../core/default_labels.js";
import { DEFAULT_LABELS } from "../core/default_labels.js";
import { setAttribute } from "../core/dom.js";
import { intact } from "../core/forms.js";
import { type Label, labelText, onLabelsChange } from "../core/labels.js";
import { afterMorph } from "../turbo/morphing.js";
import { SEARCH } from "./boundaries.js";
import type { WidgetConnection } from "./widget_connection.js";

/** Where the markup holds a label: in the given attribute of the elements that match, or else in their text. */
type Place = readonly [selector: string, attribute?: string];
export type MarkupLabels = Partial<Record<LabelName, Place>>;

// The translations are recorded in an attribute, because a Turbo snapshot keeps only the markup.
const TRANSLATED = "data-live-search-translated";

/**
 * Keeps the markup's standard English texts in the page's language, as `labelText` gives it. A server does not know
 * which languages the browser has imported. Any other text is the app's own, and stays. Returns a function
 * to call when the widget's own labels have changed.
 */
export function translateMarkup(
  connection: WidgetConnection,
  labels: MarkupLabels,
  own: () => Record<string, Label>,
): () => void {
  const { root } = connection;
  const translated = notesOn(root);

  const translate = (): void => {
    const ownLabels = own();
    for (const [name, place] of Object.entries(labels) as [LabelName, Place][]) {
      const english = DEFAULT_LABELS[name] as string;
      const text = labelText(root, name, ownLabels);
      if (text === english && !(name in translated)) continue;
      for (const node of nodesAt(connection, place)) replaceText(node, [english, translated[name]], text);
      translated[name] = text;
    }
    if (Object.keys(translated).length)
      setAttribute(
        intact(root),
        TRANSLATED,
        JSON.stringify({ ...notesOn(root), ...pick(translated, labels) }),
      );
  };
  translate();
  onLabelsChange(connection, translate);
  afterMorph(connection, translate);
  return translate;
}

function notesOn(root: Element): Record<string, string> {
  return JSON.parse(intact(root).getAttribute(TRANSLATED) ?? "{}");
}

// Several controllers may share the root, so each writes only its own labels. Its copy of the rest may be stale.
function pick(translated: Record<string, string>, labels: MarkupLabels): Record<string, string> {
  return Object.fromEntries(Object.entries(translated).filter(([name]) => name in labels));
}

function nodesAt(connection: WidgetConnection, [selector, attribute = ""]: Place): Node[] {
  const root = intact(connection.root);
  const search = root.closest(SEARCH);
  return [...(root.matches(selector) ? [connection.root] : []), ...root.querySelectorAll(selector)]
    .filter((element) => !connection.isOfOtherWidget(element) && element.closest(SEARCH) === search)
    .flatMap<Node>((element) => element.getAttributeNode(attribute) ?? [...element.childNodes]);
}

function replaceText(node: Node, replaceable: (string | undefined)[], text: string): void {
  const current = node.nodeValue ?? "";
  const old = replaceable.find((other) => other?.trim() === current.trim());
  // The spaces around the text are kept, because they may separate it from an icon or a key.
  if (old !== undefined && old !== text) node.nodeValue = current.replace(old.trim(), () => text.trim());
}
