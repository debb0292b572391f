import * as is from "../checks.ts";
import type { Effect } from "../effects/effect.ts";
import { isSchema, parse, type Schema } from "../schema.ts";
import type { DataEntry } from "./entry.ts";
import { renewing, type DataOptions } from "./renewal.ts";
import { defineEntry } from "./session.ts";

/** Data from an effect that answers, as in `asked((reply) => appUsage(7, reply), appUsageReply())`. */
export function asked<Body, Value = Body>(
  effect: (reply: object) => Effect<unknown>,
  schema: Schema<Body>,
  options: DataOptions<Body, Value> = {},
): DataEntry<Value> {
  const checks = {
    effect: is.required(is.callable),
    schema: is.required({ accepts: isSchema, expected: "a zod schema" }),
  };
  is.checkArguments("asked", { effect, schema }, checks);
  const read = (value: unknown): { value: Body } => ({ value: parse(schema, value, "the answer") });
  const common = renewing("asked", schema, options, { network: false, read });
  return defineEntry(() => ({ ...common, identity: JSON.stringify(effect({})) + common.identity, ask: effect }));
}
