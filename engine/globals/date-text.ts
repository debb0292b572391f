// Reads a date from text as V8 does. The language defines only the ISO form, but feeds and libraries rely on the rest.
const { UTC } = Date;

export interface ReadDate {
  /** NaN if the text is no date. */
  readonly time: number;
  /** Whether it named no zone, so that `time` is what local clocks show. */
  readonly isLocal: boolean;
}

const INVALID: ReadDate = { time: NaN, isLocal: false };
const ISO_DATE = /^(?!-0{6})([+-]\d{6}|\d{4})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?(?!\d)/;
const ISO_TIME = /^T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|([+-])([01]\d|2[0-3]):?([0-5]\d))?$/i;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const ZONES = /* @__PURE__ */ new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    edt: -4,
    est: -5,
    cdt: -5,
    cst: -6,
    mdt: -6,
    mst: -7,
    pdt: -7,
    pst: -8,
  }),
);

const millisOf = (fraction = ""): number => Number(fraction.padEnd(3, "0").slice(0, 3));

/** `offset` is in minutes, and undefined for local time. */
function compose([year = 1, month = 1, day = 1]: number[], clock: number[], offset: number | undefined): ReadDate {
  const [hour = 0, minute = 0, second = 0, millis = 0] = clock;
  const isTime = hour === 24 ? minute + second + millis === 0 : hour < 24 && minute < 60 && second < 60;
  if (!isTime || month < 1 || month > 12 || day < 1 || day > 31) return INVALID;
  // The calendar repeats every 400 years, which gets round `UTC` reading the years below 100 as 19xx.
  const cycles = year >= 0 && year < 100 ? 1 : 0;
  const time = UTC(year + 400 * cycles, month - 1, day, hour, minute - (offset ?? 0), second, millis);
  return { time: time - cycles * 146_097 * 86_400_000, isLocal: offset === undefined };
}

export function parseDate(text: string): ReadDate {
  const [start = "", ...fields] = ISO_DATE.exec(text) ?? [];
  const date = fields.filter(Boolean).map(Number);
  const rest = text.slice(start.length);
  if (start !== "" && rest === "") return compose(date, [], 0);
  if (start === "" || !/^T(?![a-z])/i.test(rest)) return parseLoosely(start ? rest.replace(/^-/, "") : rest, date);

  const [whole, hour, minute, second = 0, fraction, zone, sign, hours = 0, minutes = 0] = ISO_TIME.exec(rest) ?? [];
  if (whole === undefined) return INVALID;
  const offset = zone === undefined ? undefined : (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return compose(date, [Number(hour), Number(minute), Number(second), millisOf(fraction)], offset);
}

/** Numbers, words and signs in any order, as in "Mon, 5 Jan 2026 12:00 +0100" and "1/5/2026, 2:30:00 PM". */
function parseLoosely(text: string, date: number[]): ReadDate {
  let rest = text;
  const take = (pattern: RegExp): (string | undefined)[] | undefined => {
    const found = pattern.exec(rest) ?? undefined;
    rest = rest.slice(found?.[0].length ?? 0);
    return found;
  };
  let clock: number[] = [];
  let month: number | undefined;
  let halfDay: number | undefined;
  let offset: number | undefined;

  while (rest !== "") {
    const hasNumber = date.length + clock.length > 0;
    let found;
    if ((found = take(/^(\d+):(\d+)(?::(\d+)(?:\.(\d+)|(?=$|[\sz+-]))|(?=$|[\sz+-]))/i))) {
      if (clock.length > 0) return INVALID;
      clock = [Number(found[1]), Number(found[2]), Number(found[3] ?? 0), millisOf(found[4])];
    } else if ((found = take(/^(\d+)(:|-?)/))) {
      if (found[2] === ":" || date.push(Number(found[1])) > 3) return INVALID;
    } else if ((found = take(/^[^\s\0-@]+/))) {
      const word = String(found[0]).toLowerCase();
      if (MONTHS.includes(word.slice(0, 3))) month = (take(/^-/), MONTHS.indexOf(word.slice(0, 3)) + 1);
      else if ((word === "am" || word === "pm") && clock.length > 0) halfDay = word === "pm" ? 12 : 0;
      else if (hasNumber && ZONES.has(word)) offset = 60 * Number(ZONES.get(word));
      // Words such as a weekday may come only before the first number.
      else if (hasNumber || /^\d/.test(rest)) return INVALID;
    } else if ((offset === 0 || clock.length > 0) && (found = take(/^([+-])(?:(\d+):(\d\d?)|(\d\d?)(\d\d)?)(?!\d)/))) {
      const minutes = Number(found[2] ?? found[4]) * 60 + Number(found[3] ?? found[5] ?? 0);
      offset = found[1] === "-" ? -minutes : minutes;
    } else if (/^[+)-]/.test(String(take(/^(\((?:[^()]|\([^()]*\))*\)?|[^])/)?.[0])) && hasNumber) {
      return INVALID;
    }
  }

  const [hour = 0, ...finer] = clock;
  if (date.length === 0 || (halfDay !== undefined && hour > 12)) return INVALID;
  const [a = 1, b = 1, c = 1] = date;
  const yearIsFirst = a < 1 || a > 31;
  const [year = 0, ...others] = month
    ? yearIsFirst
      ? [a, month, b]
      : [b, month, a]
    : yearIsFirst
      ? [a, b, c]
      : [c, a, b];
  const century = year < 50 ? 2000 : year < 100 ? 1900 : 0;
  return compose([century + year, ...others], [halfDay === undefined ? hour : halfDay + (hour % 12), ...finer], offset);
}
