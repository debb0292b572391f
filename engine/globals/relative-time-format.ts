import { RelativeTimeFormat } from "../intl/relative-time-format.ts";
import { putFormatter } from "./intl.ts";
import type { Put } from "./put.ts";

export function install(put: Put): void {
  putFormatter(put, "RelativeTimeFormat", RelativeTimeFormat);
}
