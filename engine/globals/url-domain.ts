// Takes the place of the package tr46 under whatwg-url. Its table of Unicode has 200 KB, and the host has one already.
import { ask } from "../host/ask.ts";

export function toASCII(name: string): string | null {
  return /[^\0-\x7f]|(^|\.)xn--/i.test(name) ? ask("asciiDomain", { name }) : name.toLowerCase();
}
