import * as is from "../checks.ts";
import { tidyLink } from "../effects/tidy-link.ts";
import { placeholder } from "./placeholder.ts";

export interface UrlImageOptions {
  /** Milliseconds after which it is fetched again, whatever the server's caching headers say. */
  readonly maxAge?: number;
}

/** Servers refuse longer addresses. */
const MAX_LENGTH = 8_000;

/** Longer than any phone lasts, and short enough to be written without an exponent. */
const FOR_EVER = 1e12;

/**
 * A picture from the network or from a `data:` address, for `src`. It is fetched again when it goes stale. An address
 * that cannot be loaded, or is missing, gives a placeholder and a warning.
 */
export function urlImage(url: string | null | undefined, options?: UrlImageOptions): string;
export function urlImage(url: string): string;
export function urlImage(url: string | null | undefined, given: UrlImageOptions = {}, list?: unknown): string {
  // In `urls.map(urlImage)` the second argument is an index. The second signature lets that call compile.
  const options = Array.isArray(list) ? {} : given;
  is.checkArguments("urlImage", { url: url ?? "" }, { url: is.text });
  is.checkArguments("urlImage", options, { maxAge: is.between(0, Infinity, "milliseconds") });
  const tidy = tidyLink(url ?? "");
  if (/^data:/i.test(tidy)) return `data:${tidy.slice("data:".length)}`;

  // A space ends the address in what the runtime reads.
  const address = tidy.replace(/[\0- \x7f]/g, encodeURIComponent);
  if (!/^https?:\/\/[^/?#]/i.test(address) || address.length > MAX_LENGTH) {
    return placeholder("urlImage", url, `an https address of up to ${MAX_LENGTH} characters, or a data: address`);
  }
  const { maxAge } = options;
  return maxAge === undefined ? `url:${address}` : `url:${address} ${Math.round(Math.min(maxAge, FOR_EVER))}`;
}
