export interface Listener {
  started(): void;
  heard(words: string): void;
  /** Called with all the words that were heard, or with an error code. */
  finished(words: string, error?: string): void;
}

export function recogniser(): (new () => SpeechRecognition) | undefined {
  return window.SpeechRecognition ?? window.webkitSpeechRecognition;
}

/**
 * Listens to one utterance, until the signal aborts. Each call makes a new recogniser, as a second `start()` throws.
 */
export function listen(language: string, signal: AbortSignal, listener: Listener): void {
  const Recogniser = recogniser();
  if (!Recogniser) return;
  const recognition = new Recogniser();
  let words = "";

  recognition.lang = language;
  recognition.interimResults = true;
  recognition.onstart = () => listener.started();
  recognition.onerror = ({ error }) => listener.finished("", error);
  // A recogniser may end without ever calling a result final.
  recognition.onend = () => listener.finished(words);
  recognition.onresult = (event) => {
    const results = Array.from(event.results);
    // The specification lets a recogniser take back what it had guessed, and go on listening.
    if (!results.length) return;
    words = results.map((result) => result[0]?.transcript).join("");
    if (results.every((result) => result.isFinal)) listener.finished(words);
    else listener.heard(words);
  };

  signal.addEventListener("abort", () => {
    recognition.onstart = recognition.onerror = recognition.onend = recognition.onresult = null;
    recognition.abort();
  });

  try {
    recognition.start();
  } catch {
    listener.finished("", "service-not-allowed");
  }
}
