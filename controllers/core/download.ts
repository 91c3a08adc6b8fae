export const TOO_LARGE = "QuotaExceededError";

/** Reads a whole body as text, and throws as soon as it has more characters than `maxLength`. */
export async function readBody(response: Response, maxLength: number): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let body = "";
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    body += decoder.decode(chunk.value, { stream: true });
    if (body.length > maxLength) throw new DOMException("", TOO_LARGE);
  }
  return body + decoder.decode();
}
