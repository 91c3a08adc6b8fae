import { textFor } from "../core/labels.js";
import type { MarkupLabels } from "../widget/markup_labels.js";

export const LABELS = {
  voiceDenied: "Allow the microphone to search by voice",
  voiceNoSpeech: "No speech was heard",
  voiceNoMicrophone: "No microphone was found",
  voiceError: "Voice search is not available right now",
};

export const MARKUP_LABELS: MarkupLabels = {
  voice: ["Search by voice", '[data-voice-search-target~="button"]', "aria-label"],
};

const LABEL_BY_ERROR: Record<string, keyof typeof LABELS> = {
  "not-allowed": "voiceDenied",
  "no-speech": "voiceNoSpeech",
  "audio-capture": "voiceNoMicrophone",
};

export function messageFor(error: string, element: Element, labels: Record<string, string>): string {
  const name = LABEL_BY_ERROR[error] ?? "voiceError";
  return textFor(element, name, labels, LABELS[name]);
}
