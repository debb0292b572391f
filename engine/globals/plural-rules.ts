import { PluralRules } from "../intl/plural-rules.ts";
import { putFormatter } from "./intl.ts";
import type { Put } from "./put.ts";

export function install(put: Put): void {
  putFormatter(put, "PluralRules", PluralRules);
}
