import { ask } from "../host/ask.ts";
import type { Questions } from "../host/questions.ts";

/** From Android 14 a person can choose the first day of the week, which then stands in the locale's tag. */
export function weekOf(locale: string): Questions["week"][1] {
  const week = ask("week", { locale: locale.replace(/-\w-.*/, "") });
  const chosen = "mon tue wed thu fri sat sun".split(" ").findIndex((day) => locale.includes(`-fw-${day}`));
  return { ...week, firstDay: chosen + 1 || week.firstDay };
}
