import { expect, test } from "vitest";
import widget from "./everyday.tsx";

export const bundle = new URL("./everyday.tsx", import.meta.url);

/** What must hold in both kinds of kit and on Android. It is Saturday, 20:00 UTC. */
export function everydayTests(place, options = {}) {
  async function placed(world = {}) {
    const copy = await place(widget, { now: Date.UTC(2026, 2, 28, 20), ...world, ...options });
    const text = () => copy.texts[0].replace(/\s/g, " ");
    return { copy, text, show: async (name: string) => (await copy.dispatch(name), text()) };
  }

  test("Date follows the env, and a view of local time follows the zone", async () => {
    const { copy, text, show } = await placed({ zone: "Asia/Tokyo" });
    expect(await show("hour")).toBe("5");
    await copy.set({ zone: "Europe/Paris" });
    expect(text()).toBe("21");
    await copy.advance("2d");
    expect([await show("now"), await show("hour")]).toEqual(["true 2026-03-30T20:00 Mon Mar 30 2026", "22"]);
  });

  test("Intl follows the phone's locale, zone and clock, also from the top of a file", async () => {
    const { copy, text, show } = await placed({ zone: "Asia/Tokyo" });
    expect(await show("atTheTop")).toMatch(/^Sunday,? 5 AM$/);
    await copy.set({ zone: "UTC" });
    await copy.set({ locale: "de-DE" });
    expect(text()).toBe("Samstag, 20 Uhr");
    expect([await show("number"), await show("money"), await show("sorted")]).toEqual([
      "1.234,5,2",
      "$1,234,567.89",
      "aÄbZ",
    ]);
    await copy.set({ locale: "sv-SE" });
    expect(text()).toBe("abZÄ");
    await copy.set({ locale: "th-TH" });
    expect(await show("years")).toMatch(/2026 28\/3\/2569$/);
    await copy.set({ locale: "en-US" });
    expect(await show("time")).toBe("8:00 PM");
    await copy.set({ hour24: true });
    expect(text()).toBe("20:00");
  });

  test("the first day of the week is the region's, or the person's own", async () => {
    const { copy, text, show } = await placed();
    const days = [await show("firstDay")];
    for (const locale of ["de-DE", "ar-EG", "en-US-u-fw-wed"]) days.push((await copy.set({ locale }), text()));
    expect(days).toEqual(["0", "1", "6", "3"]);
  });

  test("zod's formats, random values and the format functions", async () => {
    const { copy, show } = await placed({ zone: "Europe/London", now: Date.UTC(2026, 0, 3, 22) });
    expect(await show("schemas")).toBe("true,false,true,true,true");
    expect(await show("random")).toBe("true 9");
    expect(await show("relative")).toBe(
      "now; now; in 1 hour; in 2 hours; in 2 days; 1 day ago; 1 month ago; 4 years ago",
    );
    expect(await show("zero")).toBe("0 0% -1");
    expect(await show("fixedZone")).toBe("3:30 AM 10:00 PM");
    await copy.set({ locale: "pl-PL" });
    expect(await show("fixedZone")).toBe("03:30 22:00");
  });

  test("a slip is named, and what cannot exist names what to use", async () => {
    const { show } = await placed();
    const messages = {
      zoneInIntl: 'toLocaleString got the unknown time zone "Europe/Pariss"',
      zoneInFormat: 'formatDate got the unknown time zone "CEST"',
      zoneInClock: '<Clock> got the unknown time zone "America/NewYork"',
      malformedLocale: 'toLocaleString got "en_US" as a locale',
      unknownLanguage: 'localeCompare got the unknown locale "xx"',
      unknownRegion: 'Intl.PluralRules got the unknown locale "de-XY"',
      misspeltOption: 'does not support the option "timezone"; did you mean "timeZone"?',
      unsupportedOption: "does not support roundingIncrement=5",
      unknownDigits: 'does not support numberingSystem="roman"',
      fetch: "a widget has no fetch; return the http effect",
      timer: "a widget has no setTimeout; list at(time, action) in subscriptions",
      document: "a widget has no document; return views",
    };
    for (const [name, message] of Object.entries(messages)) await expect(show(name), name).rejects.toThrow(message);
  });
}
