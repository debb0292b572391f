import { Locale } from "../intl/locale.ts";
import { intl } from "./intl.ts";
import type { Put } from "./put.ts";

export function install(put: Put): void {
  put(intl, { Locale });
}
