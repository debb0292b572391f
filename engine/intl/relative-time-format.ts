import { ask } from "../host/ask.ts";
import type { Options } from "../host/questions.ts";
import { numberText } from "./digits.ts";
import { defaultsOf } from "./locales.ts";
import { Localised } from "./localised.ts";
import { readOptions, refusal, WIDTHS } from "./options.ts";

const UNITS = ["second", "minute", "hour", "day", "week", "month", "quarter", "year"];

export class RelativeTimeFormat {
  readonly #subject: string;
  readonly #locale: Localised;
  readonly #options: Options;

  constructor(locales?: unknown, given?: unknown, subject = "Intl.RelativeTimeFormat") {
    const options = readOptions(subject, given, {
      style: WIDTHS,
      numeric: ["always", "auto"],
      numberingSystem: "text",
    });
    this.#subject = subject;
    this.#locale = new Localised(subject, locales, options, ["nu"]);
    this.#options = { style: options.style ?? "long", numeric: options.numeric ?? "always" };
  }

  format(value: unknown, unit: unknown): string {
    return this.formatToParts(value, unit).reduce((text, part) => text + part.value, "");
  }

  formatToParts(value: unknown, units: unknown): { type: string; value: string; unit?: string }[] {
    const unit = String(units).replace(/s$/, "");
    if (!UNITS.includes(unit)) throw refusal(this.#subject, "unit", units, `one of ${UNITS.join(", ")}`);
    if (!Number.isFinite(Number(value))) throw refusal(this.#subject, "value", value, "a finite number");
    const question = { locale: this.#locale.tag(), options: this.#options, value: numberText(Number(value)), unit };
    return ask("relativeParts", question).map(([type, text]) =>
      type === "literal" ? { type, value: text } : { type, value: text, unit },
    );
  }

  resolvedOptions(): Options {
    const { numberingSystem } = defaultsOf(this.#locale.tag());
    return { locale: this.#locale.resolved(), ...this.#options, numberingSystem };
  }
}
