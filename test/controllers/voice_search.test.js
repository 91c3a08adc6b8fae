import { expect, test } from "vitest";
import { tidyTranscript } from "../../controllers/voice/transcript.ts";

test.each([
  [" New  York. ", "New York"],
  ["¿Dónde está?", "Dónde está"],
  ["東京。", "東京"],
  ["أين؟", "أين"],
  ["Washington D.C.", "Washington D.C."],
  ["St. John's!", "St. John's"],
  ["C++", "C++"],
  [".", ""],
])("the transcript %j becomes %j", (transcript, query) => {
  expect(tidyTranscript(transcript)).toBe(query);
});
