import { ask } from "../host/ask.ts";
import type { Put } from "./put.ts";

const MOST_BYTES = 65_536;

function getRandomValues<Whole extends ArrayBufferView>(array: Whole): Whole {
  if (!ArrayBuffer.isView(array) || !/int/i.test(Object.prototype.toString.call(array)))
    throw new TypeError("crypto.getRandomValues fills an array of whole numbers; pass one such as new Uint8Array(16)");
  const count = array.byteLength;
  if (count > MOST_BYTES) throw new RangeError(`crypto.getRandomValues got ${count} bytes; pass at most ${MOST_BYTES}`);
  new Uint8Array(array.buffer, array.byteOffset, count).set(ask("random", { count }));
  return array;
}

function randomUUID(): string {
  const digits = ask("random", { count: 16 }).map((byte, index) => {
    const marked = index === 6 ? (byte & 0x0f) | 0x40 : index === 8 ? (byte & 0x3f) | 0x80 : byte;
    return marked.toString(16).padStart(2, "0");
  });
  return digits.join("").replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export function install(put: Put): void {
  put(globalThis, { crypto: { getRandomValues, randomUUID } });
}
