import type { Put } from "./put.ts";

/** The bundler's, which runs a module when it is first called for. */
declare function require(name: string): Record<string, unknown>;

/** They are made when first read, because every bundle with full zod names `URL` and few use it. */
export function install(put: Put): void {
  for (const name of ["URL", "URLSearchParams"]) {
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get: () => require("whatwg-url")[name],
      set: (value: unknown) => put(globalThis, { [name]: value }),
    });
  }
}
