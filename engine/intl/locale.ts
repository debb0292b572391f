import { ask } from "../host/ask.ts";
import { canonicalLocales, joinTag, splitTag } from "./locales.ts";
import { OPTION_OF } from "./localised.ts";
import { readOptions, type Rules } from "./options.ts";
import { weekOf } from "./week.ts";

const SUBJECT = "Intl.Locale";
const RULES: Rules = {
  language: "text",
  script: "text",
  region: "text",
  calendar: "text",
  collation: "text",
  hourCycle: ["h11", "h12", "h23", "h24"],
  caseFirst: ["upper", "lower", "false"],
  numeric: "flag",
  numberingSystem: "text",
};

function subtagsOf(base: string): (string | undefined)[] {
  return /^([a-z]+)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3})\b)?(?:-(.+))?$/.exec(base)?.slice(1) ?? [];
}

export class Locale {
  readonly baseName: string;
  readonly language: string | undefined;
  readonly script: string | undefined;
  readonly region: string | undefined;
  readonly #tag: string;

  constructor(tag: unknown, given?: unknown) {
    const options = readOptions(SUBJECT, given, RULES);
    const { base, keywords } = splitTag(canonicalLocales(SUBJECT, [tag])[0] ?? "");
    const [language, script, region, variants] = subtagsOf(base);
    for (const [key, name] of Object.entries(OPTION_OF)) keywords[key] = options[name]?.toString() ?? keywords[key];
    const subtags = [options.language ?? language, options.script ?? script, options.region ?? region, variants];
    this.#tag = canonicalLocales(SUBJECT, joinTag(subtags.filter(Boolean).join("-"), keywords))[0] ?? "";
    this.baseName = splitTag(this.#tag).base;
    [this.language, this.script, this.region] = subtagsOf(this.baseName);
    for (const [key, name] of Object.entries(OPTION_OF))
      Object.assign(this, { [name]: key === "kn" ? keywords.kn === "true" : keywords[key] });
  }

  maximize(): Locale {
    return new Locale(ask("subtags", { locale: this.#tag, most: true }));
  }

  minimize(): Locale {
    return new Locale(ask("subtags", { locale: this.#tag, most: false }));
  }

  getWeekInfo(): ReturnType<typeof weekOf> {
    return weekOf(this.#tag);
  }

  /** As Node 20 names it. */
  get weekInfo(): ReturnType<typeof weekOf> {
    return weekOf(this.#tag);
  }

  toString(): string {
    return this.#tag;
  }

  get [Symbol.toStringTag](): string {
    return SUBJECT;
  }
}
