// The phone's time and preferences, from the running step's env or else from the host.
import { ask } from "../host/ask.ts";
import { world } from "../world.ts";

export function phoneNow(): number {
  return Math.trunc(world.env?.now ?? ask("now", {}));
}

/** `mayBeKept` is for a value that the widget's code gets to see, since libraries keep such values between steps. */
export function phoneSetting(name: "zone" | "locale", mayBeKept = false): string {
  if (mayBeKept || world.env === undefined) world.kept[name] = true;
  return world.env?.[name] ?? ask(name, {});
}

export function phoneUsesHour24(): boolean {
  return world.env?.hour24 ?? ask("hour24", { locale: phoneSetting("locale") });
}
