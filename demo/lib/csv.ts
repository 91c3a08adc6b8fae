// A spreadsheet runs a cell that starts with one of these. Some take the full-width signs too.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

// Without it, Excel reads the file in the system's legacy encoding.
const BYTE_ORDER_MARK = "\ufeff";

/** RFC 4180, with every cell kept as text. */
export function toCsv(rows: string[][]): string {
  return BYTE_ORDER_MARK + rows.map((cells) => `${cells.map(cell).join(",")}\r\n`).join("");
}

function cell(text: string): string {
  return `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}
