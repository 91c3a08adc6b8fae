import type { LabelName } from "../core/default_labels.js";
import { labelText } from "../core/labels.js";
import type { MarkupLabels } from "../widget/markup_labels.js";

export const MARKUP_LABELS: MarkupLabels = {
  voice: ['[data-voice-search-target~="button"]', "aria-label"],
};

const LABEL_BY_ERROR: Record<string, LabelName> = {
  "not-allowed": "voiceDenied",
  "no-speech": "voiceNoSpeech",
  "audio-capture": "voiceNoMicrophone",
};

export function messageFor(error: string, element: Element, labels: Record<string, string>): string {
  return labelText(element, LABEL_BY_ERROR[error] ?? "voiceError", labels);
}
