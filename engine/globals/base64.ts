import { decode, encode } from "base-64";
import type { Put } from "./put.ts";

export function install(put: Put): void {
  put(globalThis, { atob: decode, btoa: encode });
}
