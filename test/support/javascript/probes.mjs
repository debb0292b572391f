// Everyday JavaScript, run both by Node itself and inside a widget. Each probe takes JSON and gives JSON.
import { CalculationMethod, Coordinates, PrayerTimes } from "adhan";
import {
  addBusinessDays,
  addMonths,
  differenceInCalendarDays,
  eachDayOfInterval,
  format,
  formatDistance,
  formatISO,
  getISOWeek,
  intlFormatDistance,
  parse,
  parseISO,
  startOfDay,
  startOfWeek,
} from "date-fns";
import dayjs from "dayjs";
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";
import ICAL from "ical.js";
import { DateTime, Duration } from "luxon";
import { nanoid } from "nanoid";

dayjs.extend(utc);
dayjs.extend(timezone);

const FIELDS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];
const pairs = (parts) => parts.map(({ type, value, unit }) => `${type}${unit ? `/${unit}` : ""}:${value}`);
const numberOf = (text) => (text.endsWith("n") ? BigInt(text.slice(0, -1)) : Number(text));
const pick = (object, ...names) => names.map((name) => object[name]);

const PROBES = {
  fields(time) {
    const date = new Date(time);
    return [
      ...FIELDS.map((field) => date[`get${field}`]()),
      date.getDay(),
      date.getTimezoneOffset(),
      date.toDateString(),
    ];
  },
  text: (time) => [String(new Date(time)).replace(/\(.+\)/, "(name)"), +new Date(String(new Date(time)))],
  construct: (...fields) => +new Date(...fields),
  set: (time, field, ...values) => new Date(time)[`set${FIELDS[field]}`](...values),
  parse: (text) => Date.parse(text),
  local: (time, method) => new Date(time)[method](),

  date: (locale, options, time) => new Intl.DateTimeFormat(locale, options).format(time),
  dateParts: (locale, options, time) => pairs(new Intl.DateTimeFormat(locale, options).formatToParts(time)),
  dateRange: (locale, options, time, length) =>
    new Intl.DateTimeFormat(locale, options).formatRange(time, time + length),
  dateMethod: (locale, options, time, method) => new Date(time)[method](locale, options),
  dateResolved: (locale, options) =>
    pick(
      Intl.DateTimeFormat(locale, options).resolvedOptions(),
      "locale",
      "calendar",
      "numberingSystem",
      "timeZone",
      "hourCycle",
      "hour12",
    ),
  number: (locale, options, value) => numberOf(value).toLocaleString(locale, options),
  numberParts: (locale, options, value) => pairs(new Intl.NumberFormat(locale, options).formatToParts(numberOf(value))),
  plural: (locale, options, value) => new Intl.PluralRules(locale, options).select(Number(value)),
  relative: (locale, options, value, unit) =>
    pairs(new Intl.RelativeTimeFormat(locale, options).formatToParts(Number(value), unit)),
  list: (locale, options, items) => [
    new Intl.ListFormat(locale, options).format(items),
    pairs(new Intl.ListFormat(locale, options).formatToParts(items)),
  ],
  sort: (locale, options, words) => [
    [...words].sort(new Intl.Collator(locale, options).compare),
    words[0].localeCompare(words[1], locale, options),
  ],
  letterCase: (locale, word) => [word.toLocaleUpperCase(locale), word.toLocaleLowerCase(locale)],
  locale(tag) {
    const locale = new Intl.Locale(tag);
    const { firstDay, weekend } = locale.getWeekInfo?.() ?? locale.weekInfo;
    return [`${locale} ${locale.maximize()}`, ...pick(locale, "language", "region", "hourCycle"), firstDay, weekend];
  },

  url(text, base) {
    const url = new URL(text, base ?? undefined);
    url.searchParams.append("q", "a b&ü");
    return [
      ...pick(url, "href", "origin", "hostname", "pathname", "hash"),
      [...url.searchParams],
      url.searchParams.size,
      URL.canParse(text),
    ];
  },
  bytes(text) {
    const bytes = new TextEncoder().encode(text);
    const decoder = new TextDecoder("utf-8", { fatal: true });
    if (decoder.decode(bytes.slice(0, 1), { stream: true }) + decoder.decode(bytes.slice(1)) !== text) return "garbled";
    if (new TextEncoder().encodeInto(text, new Uint8Array(999)).written !== bytes.length) return "cut";
    const base64 = btoa(String.fromCharCode(...bytes));
    return [
      base64,
      atob(base64).length,
      new TextDecoder().decode(bytes.slice(1)),
      new TextDecoder("utf-16le").decode(bytes),
      new TextDecoder("koi8-r").decode(bytes),
    ];
  },
  atob: (text) => atob(text),
  clone(value) {
    const original = { value, when: new Date(5), map: new Map([[1, new Set([2n])]]), bytes: new Uint8Array([1, 2]) };
    const copy = structuredClone(Object.assign(original, { self: original }));
    return [
      copy.value,
      copy !== original && copy.self === copy,
      +copy.when,
      `${[...copy.map.get(1)]}`,
      [...copy.bytes],
    ];
  },

  dateFns(time, days) {
    const later = addBusinessDays(addMonths(time, 1), days);
    const text = format(later, "yyyy-MM-dd HH:mm");
    return [
      format(time, "EEEE do MMM y, h:mm a xxx"),
      formatISO(startOfWeek(time, { weekStartsOn: 1 })),
      +startOfDay(time),
      getISOWeek(time),
      differenceInCalendarDays(later, time),
      formatDistance(later, time),
      intlFormatDistance(later, time, { locale: "de" }),
      +parseISO(text),
      +parse(text, "yyyy-MM-dd HH:mm", time),
      eachDayOfInterval({ start: time, end: time + 3e8 }).map(Number),
    ];
  },
  dayjs: (time, zone) => [
    dayjs(time).add(1, "month").startOf("week").format(),
    dayjs(time).tz(zone).format(),
    +dayjs(time).tz(zone).startOf("day"),
    +dayjs.tz(dayjs(time).format("YYYY-MM-DD HH:mm"), zone),
    dayjs.tz.guess(),
  ],
  luxon(time, zone, locale) {
    const there = DateTime.fromMillis(time, { zone, locale });
    return [
      DateTime.fromMillis(time).toISO(),
      there.toISO(),
      there.plus({ months: 1, days: 2 }).startOf("day").toISO(),
      there.isInDST,
      there.toFormat("cccc d LLLL yyyy HH:mm ZZ"),
      there.toLocaleString(DateTime.DATE_FULL, { locale }),
      there.startOf("week", { useLocaleWeeks: true }).toISODate(),
      there.toRelative({ base: there.plus({ days: 3 }), locale }),
      +DateTime.fromFormat(there.toFormat("d MMMM y"), "d MMMM y", { zone, locale }),
      Duration.fromMillis(time % 1e8, { locale })
        .shiftTo("hours", "minutes")
        .toHuman({ maximumFractionDigits: 0, listStyle: "long" }),
    ];
  },
  ical(time) {
    const day = new Date(time).toISOString().slice(0, 10).replaceAll("-", "");
    return [`;VALUE=DATE:${day}`, `:${day}T013000`, `:${day}T233000Z`].map((start) => {
      const text = `BEGIN:VEVENT\r\nUID:1\r\nDTSTART${start}\r\nRRULE:FREQ=WEEKLY;COUNT=3\r\nEND:VEVENT`;
      const times = new ICAL.Event(ICAL.Component.fromString(text)).iterator();
      return [0, 1, 2].map(() => +times.next().toJSDate());
    });
  },
  adhan: (time) =>
    pick(new PrayerTimes(new Coordinates(21.4, 39.8), new Date(time), CalculationMethod.UmmAlQura()), "fajr", "isha"),
  nanoid: (length) => [nanoid(length).replace(/[\w-]/g, "x"), nanoid() === nanoid()],
};

export function probe([name, ...args]) {
  try {
    // ICU's narrow space before "PM" is a plain one in a widget, as it is in most of V8's answers.
    return JSON.stringify(PROBES[name](...args)).replaceAll("\u202f", " ");
  } catch (error) {
    return `throws ${error.name}`;
  }
}
