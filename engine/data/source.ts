// A source is something on the phone that the runtime can read at once and watch, such as the battery.
import { encodeReply } from "../effects/effect.ts";
import type { Subscription } from "../subscriptions/subscription.ts";
import type { DataEntry, Plan } from "./entry.ts";
import { defineEntry } from "./session.ts";

/** `more` is any subscription that wakes the widget to look again, for a source that Android does not announce. */
export function sourceEntry<Value>(source: string, more?: (check: object) => Subscription<unknown>): DataEntry<Value> {
  const plan: Plan = {
    identity: source,
    staleAfter: Infinity,
    ask: (reply) => ({ type: "read", source, reply: encodeReply(source, reply) }),
    read: (value) => ({ value }),
    subscriptions: (_, check, reply) => [
      { type: "source", name: source, action: reply },
      { type: "refreshed", action: check },
      more?.(check),
    ],
    isDue: () => true,
  };
  return defineEntry(() => plan);
}
