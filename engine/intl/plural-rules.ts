import { ask } from "../host/ask.ts";
import type { Options } from "../host/questions.ts";
import { DIGIT_RULES, digitsOf, numberText } from "./digits.ts";
import { Localised } from "./localised.ts";
import { readOptions } from "./options.ts";

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

export class PluralRules {
  readonly #locale: Localised;
  readonly #options: Options;

  constructor(locales?: unknown, given?: unknown, subject = "Intl.PluralRules") {
    const options = readOptions(subject, given, { type: ["cardinal", "ordinal"], ...DIGIT_RULES });
    this.#locale = new Localised(subject, locales, options, []);
    this.#options = { type: options.type ?? "cardinal", ...digitsOf(subject, options, [0, 3]) };
  }

  select(value: unknown): string {
    if (!Number.isFinite(Number(value))) return "other";
    return ask("pluralRule", { locale: this.#locale.tag(), options: this.#options, value: numberText(Number(value)) });
  }

  resolvedOptions(): object {
    const rules = ask("pluralRules", { locale: this.#locale.tag(), options: this.#options, value: null });
    const pluralCategories = CATEGORIES.filter((category) => rules.includes(category));
    return { locale: this.#locale.resolved(), ...this.#options, pluralCategories };
  }
}
