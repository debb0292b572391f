// How many digits a number is rounded to, which `NumberFormat` and `PluralRules` have in common.
import type { Options } from "../host/questions.ts";
import type { Rules } from "./options.ts";

export const DIGIT_RULES: Rules = {
  minimumIntegerDigits: { least: 1, most: 21 },
  minimumFractionDigits: { least: 0, most: 20 },
  maximumFractionDigits: { least: 0, most: 20 },
  minimumSignificantDigits: { least: 1, most: 21 },
  maximumSignificantDigits: { least: 1, most: 21 },
  roundingPriority: ["auto"],
};

/** The digit options, completed. `usual` is the least and most fraction digits. A compact number has ICU's own rounding. */
export function digitsOf(
  subject: string,
  options: Options,
  usual: readonly [number, number],
  compact = false,
): Options {
  const range = (kind: string, [least, most]: readonly [number, number]): Options | undefined => {
    const [minimum, maximum] = [`minimum${kind}Digits`, `maximum${kind}Digits`];
    const [low, high] = [options[minimum], options[maximum]] as (number | undefined)[];
    if (low === undefined && high === undefined) return undefined;
    if (low !== undefined && high !== undefined && low > high)
      throw new RangeError(
        `${subject} got ${minimum}=${low} and ${maximum}=${high}; the minimum must not be the larger`,
      );
    return { [minimum]: low ?? Math.min(least, high ?? least), [maximum]: high ?? Math.max(most, low ?? most) };
  };
  const [minimumFractionDigits, maximumFractionDigits] = usual;
  const rounding =
    range("Significant", [1, 21]) ??
    range("Fraction", usual) ??
    (compact ? {} : { minimumFractionDigits, maximumFractionDigits });
  return { minimumIntegerDigits: options.minimumIntegerDigits ?? 1, ...rounding };
}

/** A number as the host takes it. A bigint or a decimal string keeps all its digits. */
export function numberText(value: unknown): string {
  const number = Number(value);
  if (number === 0 || !Number.isFinite(number)) return Object.is(number, -0) ? "-0" : String(number);
  const isExact = typeof value === "bigint" || (typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value));
  return String(isExact ? value : number);
}
