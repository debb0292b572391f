// Shows the value of one small piece of everyday code, which its state names.
import { Clock, defineWidget, formatDate, formatNumber, formatRelative, formatTime, Text } from "widgeon";
import * as z from "zod/mini";

const HOUR = 3_600_000;
const atTheTop = new Intl.DateTimeFormat(undefined, { weekday: "long", hour: "numeric" });

const SHOWN = {
  nothing: () => "Nothing",
  hour: (env) => new Date(env.now).getHours(),
  now: (env) => `${Date.now() === env.now} ${new Date().toISOString().slice(0, 16)} ${Date().slice(0, 15)}`,
  atTheTop: () => atTheTop.format(),
  time: () => new Date().toLocaleTimeString([], { hour: "numeric", minute: "2-digit" }),
  money: () => (1234567.891).toLocaleString("en-US", { style: "currency", currency: "USD" }),
  number: () => [1234.5, 2].toLocaleString(),
  sorted: () => ["Z", "b", "Ä", "a"].sort((a, b) => a.localeCompare(b)).join(""),
  firstDay: (env) => env.firstDayOfWeek,
  schemas: () =>
    [
      z.url().safeParse("https://example.com/feed"),
      z.url().safeParse("example"),
      z.ipv6().safeParse("2001:db8::1"),
      z.jwt().safeParse("eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln"),
      z.base64().safeParse("YQ=="),
    ]
      .map(({ success }) => success)
      .join(),
  random: () =>
    `${z.uuidv4().safeParse(crypto.randomUUID()).success} ${new Set(crypto.getRandomValues(new Uint32Array(9))).size}`,
  relative: (env) =>
    [0, -20_000, 59.6 * 60_000, 2 * HOUR - 60_000, 45 * HOUR, -25 * HOUR, -45 * 24 * HOUR, -1548 * 24 * HOUR]
      .map((distance) => formatRelative(env, env.now + distance))
      .join("; "),
  zero: (env) =>
    `${formatNumber(env, -0.3, { maximumFractionDigits: 0 })} ${formatNumber(env, -0.004, { style: "percent" })} ${formatNumber(env, -0.6, { maximumFractionDigits: 0 })}`,
  fixedZone: (env) =>
    `${formatDate(env, env.now, { hour: "numeric", minute: "2-digit", timeZone: "GMT+5:30" })} ${formatTime(env, env.now)}`,
  years: (env) => `${formatDate(env, env.now, { year: "numeric" })} ${new Date().toLocaleDateString()}`,

  zoneInIntl: () => new Date().toLocaleString("en", { timeZone: "Europe/Pariss" }),
  zoneInFormat: (env) => formatDate(env, env.now, { timeZone: "CEST" }),
  zoneInClock: () => <Clock zone="America/NewYork" />,
  malformedLocale: () => (1).toLocaleString("en_US"),
  unknownLanguage: () => "a".localeCompare("b", "xx"),
  unknownRegion: () => new Intl.PluralRules("de-XY").select(1),
  misspeltOption: () => new Date().toLocaleString("en", { timezone: "UTC" }),
  unsupportedOption: () => (1).toLocaleString("en", { roundingIncrement: 5 }),
  unknownDigits: () => (1).toLocaleString("en", { numberingSystem: "roman" }),
  fetch: () => fetch("https://example.com"),
  timer: () => setTimeout(() => undefined, 5),
  document: () => document.title,
};

export default defineWidget({
  name: "everyday",
  settings: z.object({ feed: z._default(z.url(), "https://example.com/feed") }),
  settingsScreen: { skippable: true },
  state: z.string(),
  action: z.string(),
  initial: "nothing",
  reduce: (_, name) => name,
  view(name, { env }) {
    const shown = SHOWN[name](env);
    return typeof shown === "object" ? shown : <Text>{shown}</Text>;
  },
});
