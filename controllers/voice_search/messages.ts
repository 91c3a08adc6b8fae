export const LABELS = {
  voiceDenied: "Allow the microphone to search by voice",
  voiceNoSpeech: "No speech was heard",
  voiceNoMicrophone: "No microphone was found",
  voiceError: "Voice search is not available right now",
};

const LABEL_BY_ERROR: Record<string, keyof typeof LABELS> = {
  "not-allowed": "voiceDenied",
  "no-speech": "voiceNoSpeech",
  "audio-capture": "voiceNoMicrophone",
};

export function messageFor(error: string, labels: Record<string, string>): string {
  const name = LABEL_BY_ERROR[error] ?? "voiceError";
  return labels[name] ?? LABELS[name];
}
