import { ask, remembering } from "../host/ask.ts";
import type { Options } from "../host/questions.ts";
import { splitTag } from "./locales.ts";
import { Localised } from "./localised.ts";
import { readOptions, type Rules } from "./options.ts";

const RULES: Rules = {
  usage: ["sort", "search"],
  sensitivity: ["base", "accent", "case", "variant"],
  ignorePunctuation: "flag",
  numeric: "flag",
  caseFirst: ["upper", "lower", "false"],
  collation: "text",
};
const MOST_KEYS = 10_000;

/** The sort keys that the host has given, for each locale and options. With them a sort asks once for each text. */
const keysFor = /* @__PURE__ */ remembering(() => new Map<string, string>(), 4);

export class Collator {
  readonly #locale: Localised;
  readonly #options: Options;
  readonly #name: string;

  constructor(locales?: unknown, given?: unknown, subject = "Intl.Collator") {
    const options = readOptions(subject, given, RULES);
    const { usage = "sort", sensitivity = "variant", ignorePunctuation } = options;
    this.#locale = new Localised(subject, locales, options, ["co", "kf", "kn"]);
    this.#options = { usage, sensitivity, ignorePunctuation };
    this.#name = JSON.stringify(this.#options);
  }

  readonly compare = (first: unknown, second: unknown): number => {
    const locale = this.#locale.tag();
    const keys = keysFor(locale + this.#name);
    const [a, b] = [String(first), String(second)];
    let [keyOfA, keyOfB] = [keys.get(a), keys.get(b)];
    if (keyOfA === undefined || keyOfB === undefined) {
      const answer = ask("compare", { locale, options: this.#options, value: [a, b] });
      if (typeof answer === "number") return answer;
      [keyOfA, keyOfB] = answer;
      if (keys.size >= MOST_KEYS) keys.clear();
      keys.set(a, keyOfA).set(b, keyOfB);
    }
    return keyOfA < keyOfB ? -1 : keyOfA > keyOfB ? 1 : 0;
  };

  resolvedOptions(): Options {
    const { base, keywords } = splitTag(this.#locale.tag());
    // Thai alone passes over punctuation, and Danish and Maltese alone put capitals first, unless told otherwise.
    const { ignorePunctuation = /^th\b/.test(base) } = this.#options;
    const { co: collation = "default", kn, kf: caseFirst = /^(da|mt)\b/.test(base) ? "upper" : "false" } = keywords;
    const locale = this.#locale.resolved();
    return { locale, ...this.#options, ignorePunctuation, collation, numeric: kn === "true", caseFirst };
  }
}
