import { TextDecoder, TextEncoder } from "@exodus/bytes/encoding-lite.js";
import type { Put } from "./put.ts";

export function install(put: Put): void {
  put(globalThis, { TextEncoder, TextDecoder });
}
