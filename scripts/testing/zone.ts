import { answerInNode } from "../../engine/host/node.ts";

const QUARTER_HOUR = 900_000;
const DAY = 86_400_000;
const formats = new Map<string, Intl.DateTimeFormat>();

/** Minutes that a zone is ahead of UTC at a time. */
export function utcOffset(zone: string, time: number): number {
  const format = formats.get(zone) ?? new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  formats.set(zone, format);
  const [, sign = "+", hours = "0", minutes = "0"] = /GMT([+-])(\d+):(\d+)/.exec(format.format(time)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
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
