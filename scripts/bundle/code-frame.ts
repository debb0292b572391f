import { displayPath } from "../paths.ts";

export interface Place {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
}

const CONTEXT_LINES = 2;

/** `file:line:column: message`, then the lines around it. `lines` begins with line number `firstLine`. */
export function atLocation(
  { file, line, column }: Place,
  message: string,
  lines: readonly string[],
  firstLine = 1,
): string {
  const width = String(line + CONTEXT_LINES).length;
  const frame = lines.flatMap((whole, index) => {
    const number = firstLine + index;
    if (Math.abs(number - line) > CONTEXT_LINES) return [];
    const text = whole.slice(0, 200);
    const row = `${number === line ? ">" : " "} ${String(number).padStart(width)} | ${text}`.trimEnd();
    return number === line ? [row, `  ${" ".repeat(width)} | ${text.slice(0, column).replace(/[^\t]/g, " ")}^`] : [row];
  });
  return [`${displayPath(file)}:${line}:${column + 1}: ${message}`, ...frame].join("\n");
}
