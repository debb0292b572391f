import { utcOffset } from "../testing/zone.ts";

const DAY = 86_400_000;
const ISO_8601 =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:(?<=:\d\d:\d\d)[.,](\d{1,9}))?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** The simulator counts nanoseconds from 1970 in 64 bits. */
const YEARS = { first: 1970, last: 2200 };

/**
 * The moment that an ISO 8601 text names, or else what is wrong with it. With no offset it is a time in `zone`, and
 * the first of the two if the clocks go back over it.
 */
export function parseTime(text: string, zone: string): number | { readonly fault: string } {
  const [, date, minutes = "00:00", seconds = ":00", fraction = "", offset] = ISO_8601.exec(text.toUpperCase()) ?? [];
  if (date === undefined) return { fault: "write it as in time:2026-03-29T00:30Z, or with no Z for local time" };

  const written = `${date}T${minutes}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`;
  const wall = Date.parse(written);
  // Date.parse makes 2 March of 30 February.
  if (Number.isNaN(wall) || new Date(wall).toISOString() !== written) return { fault: "there is no such date or time" };

  const time = offset === undefined ? inZone(wall, zone) : wall - offsetOf(offset) * 60_000;
  if (time === undefined) return { fault: `the clocks of ${zone} skip that time` };
  if (Number.isNaN(time)) return { fault: `there is no offset ${offset}` };
  const inRange = time >= Date.UTC(YEARS.first, 0) && time < Date.UTC(YEARS.last + 1, 0);
  return inRange ? time : { fault: `give a year from ${YEARS.first} to ${YEARS.last}` };
}

function inZone(wall: number, zone: string): number | undefined {
  return [wall - DAY, wall + DAY]
    .map((near) => wall - utcOffset(zone, near) * 60_000)
    .find((time) => time + utcOffset(zone, time) * 60_000 === wall);
}

/** In minutes, or NaN. */
function offsetOf(offset: string): number {
  const [hours = 0, minutes = 0] = (offset.match(/\d\d/g) ?? []).map(Number);
  return hours > 18 || minutes > 59 ? NaN : (offset.startsWith("-") ? -1 : 1) * (hours * 60 + minutes);
}
