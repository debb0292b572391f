// The rules of `RetryAfter.kt`.
import type { HttpHeaders } from "../../engine/effects/http-reply.ts";

/** The milliseconds that `Retry-After` asks for, or 0. */
export function retryAfter(headers: HttpHeaders, now: number): number {
  const value = headers["retry-after"] ?? "";
  const seconds = /^\d+(\.\d+)?(?=,|$)/.exec(value);
  if (seconds) return Math.floor(Number(seconds[0]) * 1000);
  const time = timeOf(value);
  if (Number.isNaN(time)) return 0;
  const sent = timeOf(headers.date ?? "");
  return Math.max(0, time - (sent <= time ? sent : now));
}

/** HTTP has three forms of date, all in GMT, though one does not say so. NaN for anything else. */
function timeOf(date: string): number {
  const found = /^[a-z]+(, \d+[ -][a-z]+[ -]\d+ \d+:\d+:\d+| [a-z]+ +\d+ \d+:\d+:\d+ \d+)/i.exec(date);
  return found ? Date.parse(`${found[0]} GMT`) : NaN;
}
