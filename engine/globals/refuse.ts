import type { Put } from "./put.ts";

declare const console: { warn(text: string): void };

/** Makes a call of something that cannot exist throw this message. It warns too, since an async function would hide that. */
export function refuse(put: Put, target: object, name: string, message: string): void {
  put(target, {
    [name]: function () {
      console.warn(message);
      throw new ReferenceError(message);
    },
  });
}
