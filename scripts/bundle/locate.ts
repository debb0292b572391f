// Turns positions in a bundle back into the author's file and line.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { dirname, resolve } from "node:path";
import { displayPath } from "../paths.ts";
import { advise } from "./absent.ts";
import { isAuthors, type Bundle } from "./bundle.ts";
import { atLocation, type Place } from "./code-frame.ts";

const FRAME = /^\s+at /;

const maps = new WeakMap<Bundle, TraceMap>();

/** An error from QuickJS, with its stack replaced by the innermost line that the author wrote. */
export function locate(bundle: Bundle, report: string): string {
  const lines = advise(report).split("\n");
  const message = lines
    .filter((line) => !FRAME.test(line))
    .join("\n")
    .trim();
  const map = maps.get(bundle) ?? new TraceMap(bundle.sourceMap);
  maps.set(bundle, map);
  const fileOf = (source: string): string => resolve(dirname(bundle.file), decodeURIComponent(source));
  const linesOf = (file: string): string[] => (bundle.texts.get(file) ?? "").split(/\r?\n/);

  for (const frame of lines.filter((line) => FRAME.test(line))) {
    const [, line, column] = /\.js:(\d+):(\d+)\)?$/.exec(frame) ?? [];
    if (line === undefined) continue;
    const original = originalPositionFor(map, { line: Number(line), column: Math.max(0, Number(column) - 1) });
    if (original.source === null || original.source.endsWith("<stdin>") || !isAuthors(fileOf(original.source)))
      continue;
    const file = fileOf(original.source);
    const source = linesOf(file);
    return atLocation(narrow({ ...original, file }, message, source), message, source);
  }

  // The engine found the fault in what the author's code returned, so the nearest place is the part that is to blame.
  const source = linesOf(bundle.file);
  const start = { file: bundle.file, line: 1, column: 0 };
  const part = PARTS.find(([pattern]) => pattern.test(message))?.[1];
  const place =
    (part && find(start, new RegExp(`\\b${part}\\s*[:(,]`), source)) ||
    find(start, /defineWidget\s*\(/, source) ||
    start;
  return `${displayPath(place.file)}:${place.line}: ${message}`;
}

const PARTS: readonly (readonly [RegExp, string])[] = [
  [/^(the stored|the state is from)/, "state"],
  [/^the migrated/, "migrate"],
  [/^(state|reduce|the state)\b/, "reduce"],
  [/^action\b/, "action"],
  [/subscriptions/, "subscriptions"],
  [/\bviews?\b/, "view"],
];

/** A call may span many lines. If the message names a property, that property's own line is the better place. */
function narrow(call: Place, message: string, source: readonly string[]): Place {
  const named = /has no property "(\w+)"| got (\w+)=(?!undefined)|^(initial|preview)\b/.exec(message);
  const property = named?.[1] ?? named?.[2] ?? named?.[3];
  return (property && find(call, new RegExp(`\\b${property}\\s*[:=(]`), source)) || call;
}

function find(from: Place, pattern: RegExp, source: readonly string[]): Place | undefined {
  for (let line = from.line; line <= source.length; line++) {
    const skipped = line === from.line ? from.column : 0;
    const column = source[line - 1]?.slice(skipped).search(pattern) ?? -1;
    if (column >= 0) return { file: from.file, line, column: skipped + column };
  }
  return undefined;
}
