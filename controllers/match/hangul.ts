const HANGUL = /[\u1100-\u11ff\uac00-\ud7a3]+/g;

// The keys that type each of Unicode's vowels from U+1161 on, and each of its final consonants from U+11A8 on.
const VOWELS = "ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ";
const FINALS =
  "ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ";
const KEYS = new Map([...keysFrom(0x1161, VOWELS), ...keysFrom(0x11a8, FINALS)]);

/**
 * Spells Hangul as the keys that type it. On the way to 서울 the field holds ㅅ, 서, 성 and 서우,
 * and spelled like this each of them is the start of the word.
 */
export function spellHangul(text: string): string {
  return text.replace(HANGUL, (run) => run.normalize("NFD").replace(/./g, (jamo) => KEYS.get(jamo) ?? jamo));
}

function keysFrom(firstCode: number, list: string): [string, string][] {
  // NFKD turns each consonant into the form that it has at the start of a syllable.
  const keys = list.normalize("NFKD").split(" ");
  return keys.map((typed, index) => [String.fromCharCode(firstCode + index), typed]);
}
