import { ask, remembering } from "../host/ask.ts";
import type { Options } from "../host/questions.ts";
import { chooseLocale, findLocale, joinTag, splitTag, type Keywords } from "./locales.ts";
import { refusal } from "./options.ts";
import { phoneSetting } from "./phone.ts";

/** The options that a tag's Unicode extension can also set, by their keys there. */
export const OPTION_OF = {
  ca: "calendar",
  co: "collation",
  hc: "hourCycle",
  kf: "caseFirst",
  kn: "numeric",
  nu: "numberingSystem",
} as const;
type Key = keyof typeof OPTION_OF;

const CALENDARS =
  "buddhist chinese coptic dangi ethioaa ethiopic gregory hebrew indian islamic islamic-civil islamic-rgsa islamic-tbla islamic-umalqura japanese persian roc";

const supports = /* @__PURE__ */ remembering((question) => {
  const [key, locale = "", value = ""] = question.split(" ");
  return /^[a-z\d]{3,8}$/.test(value) && ask("supports", { locale, key: key as "nu" | "co", value });
});

/**
 * A formatter's locale. With none given it is the phone's, looked up at each use, so that a formatter at the top of a
 * file follows the phone.
 */
export class Localised {
  readonly given: string | undefined;
  private readonly chosen: Keywords = {};
  private last: readonly [source: string, tag: string] | undefined;

  /** `keys` are the keywords that matter to this kind of formatter. The options win over those in the tag. */
  constructor(
    private readonly subject: string,
    locales: unknown,
    options: Options,
    private readonly keys: readonly Key[],
  ) {
    this.given = chooseLocale(subject, locales);
    for (const key of keys) {
      const value = options[OPTION_OF[key]];
      if (value !== undefined) this.chosen[key] = String(value).toLowerCase();
    }
    if (this.given !== undefined) this.tag();
  }

  /** With the keywords that matter. */
  tag(): string {
    const source = this.given ?? phoneSetting("locale");
    if (this.last?.[0] === source) return this.last[1];
    const { base, keywords } = splitTag(source);
    const kept = Object.fromEntries(this.keys.map((key) => [key, this.chosen[key] ?? keywords[key]]));
    this.check(base, this.given === undefined ? this.chosen : kept);
    this.last = [source, joinTag(base, kept)];
    return this.last[1];
  }

  /** For `resolvedOptions`: the nearest locale that has data, with those of the tag's own keywords that hold. */
  resolved(): string {
    const { base, keywords } = splitTag(this.given ?? phoneSetting("locale", true));
    const held = this.keys.filter((key) => (this.chosen[key] ?? keywords[key]) === keywords[key]);
    return joinTag(findLocale(base).available ?? base, Object.fromEntries(held.map((key) => [key, keywords[key]])));
  }

  private check(base: string, { ca, nu, co }: Keywords): void {
    if (ca !== undefined && !CALENDARS.split(" ").includes(ca))
      throw refusal(this.subject, "calendar", ca, `one of ${CALENDARS.replaceAll(" ", ", ")}`);
    if (nu !== undefined && !supports(`nu ${base} ${nu}`))
      throw refusal(this.subject, "numberingSystem", nu, 'a system of ten digits, such as "latn" or "arab"');
    if (co !== undefined && !supports(`co ${base} ${co}`))
      throw refusal(this.subject, "collation", co, `one that "${base}" has, as "de" has "phonebk"`);
  }
}
