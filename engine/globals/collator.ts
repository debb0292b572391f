import { remembering } from "../host/ask.ts";
import { Collator } from "../intl/collator.ts";
import { putFormatter } from "./intl.ts";
import type { Put } from "./put.ts";

/** A sort calls `localeCompare` thousands of times with equal arguments. */
const collatorFor = remembering((json) => {
  const { locales, options } = JSON.parse(json) as Record<string, unknown>;
  return new Collator(locales, options, "localeCompare");
}, 8);

const ofStrings = {
  localeCompare(this: string, other: unknown, locales?: unknown, options?: unknown) {
    const collator =
      typeof locales === "object" && !Array.isArray(locales)
        ? new Collator(locales, options, "localeCompare")
        : collatorFor(JSON.stringify({ locales, options }));
    return collator.compare(this, other);
  },
};

export function install(put: Put): void {
  putFormatter(put, "Collator", Collator);
  put(String.prototype, ofStrings);
}
