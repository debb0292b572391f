// QuickJS's `Date` reads the computer's clock and zone. This keeps its UTC half, and rebuilds the rest on the env.
import { ask } from "../host/ask.ts";
import { phoneNow, phoneSetting } from "../intl/phone.ts";
import { fromLocal, offsetAt } from "../intl/zones.ts";
import { parseDate } from "./date-text.ts";
import type { Put } from "./put.ts";
import { dateToText } from "./valid-date.ts";

const Native = Date;
type Method = (this: Date, ...values: unknown[]) => number;
const native = Native.prototype as unknown as Record<string, Method> & { getTime: Method; setTime: Method };

const offsetOf = (time: number): number => (Number.isNaN(time) ? NaN : offsetAt(phoneSetting("zone"), time));
const toUtc = (local: number): number => fromLocal(phoneSetting("zone"), local);

/** A date whose UTC fields are this one's local fields. */
function shifted(date: Date): Date {
  const time = native.getTime.call(date);
  return new Native(time + offsetOf(time));
}

function parse(text: unknown): number {
  const { time, isLocal } = parseDate(String(text));
  return new Native(isLocal ? toUtc(time) : time).getTime();
}

function timeFrom(values: unknown[]): unknown {
  if (values.length === 0) return phoneNow();
  if (values.length > 1) return toUtc(Native.UTC(...(values as [number, number])));
  const [value] = values;
  if (typeof value !== "object" || value === null) return typeof value === "string" ? parse(value) : value;
  if (value instanceof Native) return value;
  const convert = (value as { [Symbol.toPrimitive]?: (hint: string) => unknown })[Symbol.toPrimitive];
  const primitive: unknown = convert ? convert.call(value, "default") : value.valueOf();
  return timeFrom([typeof primitive === "object" ? `${value as unknown as string}` : primitive]);
}

function PhoneDate(...values: unknown[]): unknown {
  if (new.target === undefined) return new Native(phoneNow()).toString();
  return Reflect.construct(Native, [timeFrom(values)], new.target);
}
Object.defineProperties(PhoneDate, { name: { value: "Date" }, prototype: { value: Native.prototype } });
Object.assign(PhoneDate, { now: phoneNow, parse, UTC: Native.UTC });

const two = (value: number): string => String(Math.trunc(value)).padStart(2, "0");

function dateText(date: Date): string {
  const [weekday = "", day, month, year] = shifted(date).toUTCString().split(" ");
  return `${weekday.slice(0, 3)} ${month} ${day} ${year}`;
}

function timeText(date: Date): string {
  const minutes = Math.trunc(offsetOf(date.getTime()) / 60_000);
  const offset = `${minutes < 0 ? "-" : "+"}${two(Math.abs(minutes) / 60)}${two(Math.abs(minutes) % 60)}`;
  const options = { timeZone: phoneSetting("zone"), timeZoneName: "long" };
  const parts = ask("dateParts", { locale: "en-US", options, value: date.getTime() });
  const name = parts.find(([type]) => type === "timeZoneName")?.[1];
  return `${shifted(date).toUTCString().slice(-12, -4)} GMT${offset} (${name})`;
}

const methods: Record<string, unknown> = {
  constructor: PhoneDate,
  toString: dateToText((date) => `${dateText(date)} ${timeText(date)}`),
  toDateString: dateToText(dateText),
  toTimeString: dateToText(timeText),
  getTimezoneOffset(this: Date) {
    return Math.trunc(-offsetOf(native.getTime.call(this)) / 60_000) + 0;
  },
  getYear(this: Date) {
    return this.getFullYear() - 1900;
  },
  setYear(this: Date, year: number) {
    return this.setFullYear(year >= 0 && year < 100 ? 1900 + Math.trunc(year) : year);
  },
};

for (const field of ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"]) {
  const [get, set] = [native[`getUTC${field}`], native[`setUTC${field}`]];
  methods[`get${field}`] = function (this: Date) {
    return get?.call(shifted(this));
  };
  if (set === undefined) continue;
  methods[`set${field}`] = function (this: Date, ...values: unknown[]) {
    return native.setTime.call(this, toUtc(set.apply(shifted(this), values)));
  };
}

export function install(put: Put): void {
  put(Native.prototype, methods);
  put(globalThis, { Date: PhoneDate });
}
