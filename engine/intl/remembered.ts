// A list makes the same formatter in each row and formats the same values at each step, so both are remembered.
import { ask, remembering } from "../host/ask.ts";
import type { Options } from "../host/questions.ts";

const MAX_FORMATS = 64;
const MAX_TEXTS = 2000;

/** Undefined for arguments that are not plain: an `Intl.Locale`, a list, or an object among the options. */
function keyOf(caller: string, locales: unknown, options: unknown): string | undefined {
  if ((locales !== undefined && typeof locales !== "string") || options === null) return undefined;
  if (options !== undefined && typeof options !== "object") return undefined;
  let key = locales === undefined ? caller : `${caller}\0${locales}`;
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    const type = typeof value;
    if (type === "string" || type === "number" || type === "boolean") key += `\n${name}\0${type}${value as string}`;
    else if (value !== undefined) return undefined;
  }
  return key;
}

const formats = /* @__PURE__ */ new Map<string, unknown>();

/** What `settle` makes of a constructor's arguments. `caller` stands for all else that it depends on. */
export function settledOnce<Format>(caller: string, locales: unknown, options: unknown, settle: () => Format): Format {
  const key = keyOf(caller, locales, options);
  if (key === undefined) return settle();
  let format = formats.get(key) as Format | undefined;
  if (format === undefined) {
    format = settle();
    if (formats.size === MAX_FORMATS) formats.clear();
    formats.set(key, format);
  }
  return format;
}

/** The host's answers for one locale and one set of options. */
export class Texts {
  readonly of: (value: number | string) => string;

  constructor(
    kind: "dateText" | "numberText",
    readonly locale: string,
    readonly options: Options,
    tidy = (text: string): string => text,
  ) {
    this.of = remembering(
      (value: number | string) => tidy(ask(kind, { locale, options, value: value as never })),
      MAX_TEXTS,
    );
  }
}
