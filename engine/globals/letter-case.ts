import { ask } from "../host/ask.ts";
import { chooseLocale } from "../intl/locales.ts";
import { phoneSetting } from "../intl/phone.ts";
import type { Put } from "./put.ts";

const method = (name: string, upper: boolean): object => ({
  [name](this: string, locales?: unknown) {
    const locale = chooseLocale(name, locales) ?? phoneSetting("locale");
    return ask("changeCase", { locale, upper, value: String(this) });
  },
});

export function install(put: Put): void {
  put(String.prototype, { ...method("toLocaleUpperCase", true), ...method("toLocaleLowerCase", false) });
}
