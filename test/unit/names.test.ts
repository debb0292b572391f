// Zones, locales and times, as the kits and the command take them.
import { defineWidget } from "widgeon";
import { place, testEnv } from "widgeon/testing";
import { place as placeOnAndroid } from "widgeon/simulator";
import { expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { parseSteps } from "../../scripts/cli/steps.ts";
import { PageCommand } from "../../scripts/dev/model.ts";
import { checkLocale } from "../../scripts/testing/locale-tag.ts";
import { checkZone } from "../../scripts/testing/zone-name.ts";

const basics = { name: "probe", state: z.any(), action: z.any(), initial: 0, reduce: (state) => state };
const widget = defineWidget({ ...basics, view: (_, { env }) => `${env.zone} ${env.locale}` });

test.each([
  ...["Europe/Pariss", "EST+5", "+25:30", "GMT+2h", "IST", "asia/kolkata", "Asia/KOLKATA", "Us/Eastern", ""].map(
    (zone) => [{ zone }, `"${zone}" is not a time zone`],
  ),
  [{ zone: "asia/tokyo" }, '"asia/tokyo" is not a time zone; did you mean "Asia/Tokyo"?'],
  [{ zone: "New York" }, 'did you mean "America/New_York"?'],
  ...["english", "de-ZZZ", "en-", "und", "en-ZZ", ""].map((locale) => [{ locale }, `"${locale}" is not a locale`]),
  [{ locale: "en_US" }, '"en_US" is not a locale; did you mean "en-US"?'],
  [{ locale: "en-UK" }, 'did you mean "en-GB"?'],
  [{ locale: "deu" }, 'did you mean "de"?'],
  [{ locale: "xx-YY" }, '"xx-YY" is not a locale; Intl knows no language "xx"'],
  [{ locale: "jp-JP" }, 'Intl knows no language "jp"'],
  [{ locale: "en-EN" }, 'there is no region "EN"'],
  [{ locale: "zh-Hanz" }, 'there is no script "Hanz"'],
  [{ locale: "de-Germany" }, 'there is no region or variant "germany"'],
  [{ locale: "ar-EG-u-nu-latin" }, 'there is no extension "nu-latin"'],
])("every tool refuses %j", async (world, message) => {
  const copy = await place(widget);
  await expect(place(widget, world)).rejects.toThrow(message);
  await expect(placeOnAndroid(widget, { bundle: "unused.tsx", ...world })).rejects.toThrow(message);
  await expect(copy.set(world)).rejects.toThrow(message);
  expect(() => testEnv(widget, world)).toThrow(message);
  const [[name, value]] = Object.entries(world);
  if (value) expect(() => parseSteps([`${name}:${value}`])).toThrow(message);
  expect(copy.texts).toEqual(["UTC en-US"]);
});

test("real zones and locales are taken, and a tag reaches the widget as a phone spells it", async () => {
  const others = "UTC GMT Asia/Kolkata Europe/Kyiv America/Argentina/Buenos_Aires US/Eastern Etc/GMT+5 Etc/UTC EST5EDT";
  for (const zone of [...Intl.supportedValuesOf("timeZone"), ...others.split(" ")]) expect(checkZone(zone)).toBe(zone);
  const tags = "de es-419 fil-PH zh-Hant-TW sr-Latn-RS ca-ES-valencia en-XA ar-EG-u-nu-latn en-US-u-fw-mon-mu-celsius";
  for (const locale of tags.split(" ")) {
    expect(checkLocale(locale)).toBe(locale);
    expect(PageCommand.safeParse({ type: "set", switches: { locale } }).success).toBe(true);
  }
  expect((await place(widget, { locale: "en-gb" })).texts).toEqual(["UTC en-GB"]);
  expect((await place(widget, { zone: "UTC+5:30" })).texts).toEqual(["GMT+05:30 en-US"]);
  expect(testEnv(widget, { locale: "iw-il" }).locale).toBe("he-IL");
});

test.each([
  ["time:2026-03-29T00:30Z", "2026-03-29T00:30:00.000Z"],
  ["time:2026-03-29T00:30:15.5-03:30", "2026-03-29T04:00:15.500Z"],
  ["time:2028-02-29", "2028-02-29T00:00:00.000Z"],
  ["zone:Asia/Tokyo zone:Europe/Paris time:2026-03-29T03:00", "2026-03-29T01:00:00.000Z"],
  ["zone:Europe/Paris time:2026-10-25T02:30", "2026-10-25T00:30:00.000Z"],
])("the steps %s set the clock to %s", (steps, time) => {
  expect(parseSteps(steps.split(" ")).at(-1).step).toEqual({ kind: "set", value: { time: Date.parse(time) } });
});

test.each([
  ["time:2026-02-29T12:00Z", "there is no such date or time"],
  ["time:2026-01-01T25:00", "there is no such date or time"],
  ["time:2026-01-01T12:00+25:00", "there is no offset +25:00"],
  ["zone:Europe/Paris time:2026-03-29T02:30", "the clocks of Europe/Paris skip that time"],
  ["time:1969-12-31", "from 1970 to 2200"],
  ["time:03/04/2026", "write it as in time:2026-03-29T00:30Z"],
  ...["font:0", "font:130", "font:1,3", "fontScale:big", "font"].map((step) => [step, "write it as in font:1.3"]),
])("the steps %s are refused", (steps, message) => {
  expect(() => parseSteps(steps.split(" "))).toThrow(message);
});

test("a setting that nobody has set is not said to have stopped fitting", async () => {
  const warn = vi.spyOn(console, "warn");
  const settings = z.object({
    city: z._default(z.string().check(z.minLength(1)), ""),
    feed: z._default(z.url(), ""),
    count: z._default(z.int().check(z.gte(1)), 0),
    constructor: z._default(z.string(), "Lotus"),
  });
  const copy = await place(defineWidget({ ...basics, settings, view: (_, { env }) => JSON.stringify(env.settings) }));
  expect([copy.texts, warn.mock.calls]).toEqual([['{"city":"","feed":"","count":0,"constructor":"Lotus"}'], []]);
});
