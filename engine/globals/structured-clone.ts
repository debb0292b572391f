import { deserialize, serialize } from "@ungap/structured-clone";
import type { Put } from "./put.ts";

function structuredClone(value: unknown, options?: { transfer?: readonly unknown[] }): unknown {
  if (options?.transfer?.length) throw new TypeError('structuredClone does not support "transfer"; leave it out');
  return deserialize(serialize(value));
}

export function install(put: Put): void {
  put(globalThis, { structuredClone });
}
