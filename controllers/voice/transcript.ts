/** Removes the sentence punctuation that recognisers add. The last dot of an abbreviation such as "D.C." stays. */
export function tidyTranscript(transcript: string): string {
  const words = transcript.replace(/\s+/g, " ").replace(/^[ ¿¡]+| $/g, "");
  return /(^| )(\p{L}\.){2,}$/u.test(words) ? words : words.replace(/[ ,、…\p{Sentence_Terminal}]+$/u, "");
}
