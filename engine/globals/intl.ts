// The `Intl` object. Each of its constructors is put on it by a file of its own, so that a bundle has only those it names.
import { canonicalLocales, supportedLocales } from "../intl/locales.ts";
import type { Put } from "./put.ts";

export const intl = {
  getCanonicalLocales: (locales: unknown) => canonicalLocales("Intl.getCanonicalLocales", locales),
};

/** As the language has it, a formatter can be made without `new`. */
export function putFormatter(
  put: Put,
  name: string,
  Formatter: new (locales: unknown, options: unknown) => object,
): void {
  put(Formatter, { supportedLocalesOf: (locales: unknown) => supportedLocales(`Intl.${name}`, locales) });
  put(intl, {
    [name]: new Proxy(Formatter, { apply: (_, __, [locales, options]) => new Formatter(locales, options) }),
  });
}

export function install(put: Put): void {
  put(globalThis, { Intl: intl });
}
