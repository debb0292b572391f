import { NumberFormat } from "../intl/number-format.ts";
import { putFormatter } from "./intl.ts";
import type { Put } from "./put.ts";

const ofNumbers = {
  toLocaleString(this: number | bigint, locales?: unknown, options?: unknown) {
    return new NumberFormat(locales, options, "toLocaleString").format(this.valueOf());
  },
};

/** QuickJS's own does not pass the locale on to the items. */
const ofArrays = {
  toLocaleString(this: ArrayLike<{ toLocaleString(...args: unknown[]): string } | null>, ...args: unknown[]) {
    return Array.from(this, (item) => item?.toLocaleString(...args)).join();
  },
};

export function install(put: Put): void {
  putFormatter(put, "NumberFormat", NumberFormat);
  put(Number.prototype, ofNumbers);
  put(BigInt.prototype, ofNumbers);
  put(Array.prototype, ofArrays);
  put(Object.getPrototypeOf(Uint8Array.prototype) as object, ofArrays);
}
