import { answerInNode } from "../../engine/host/node.ts";
import { DAY, offsetAt } from "../../engine/intl/zones.ts";

const QUARTER_HOUR = 900_000;

/** Minutes that a zone is ahead of UTC at a time. */
export function utcOffset(zone: string, time: number): number {
  return Math.trunc(offsetAt(zone, time) / 60_000);
}

/** When the local date next changes, by the same rule as `nextMidnight` in `Env.kt`. */
export function nextMidnight(zone: string, now: number): number {
  const dayAt = (time: number): number => Math.floor((time + utcOffset(zone, time) * 60_000) / DAY);
  const today = dayAt(now);
  const plain = (today + 1) * DAY - utcOffset(zone, now) * 60_000;
  if (utcOffset(zone, plain) === utcOffset(zone, now)) return plain;
  let time = Math.floor(now / QUARTER_HOUR) * QUARTER_HOUR;
  while (dayAt(time) <= today) time += QUARTER_HOUR;
  return time;
}

export function usesHour24(locale: string): boolean {
  return answerInNode("hour24", { locale });
}
