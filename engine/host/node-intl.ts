// Node's own `Intl`, kept from before the test kit puts a widget's in its place. No bundle holds this file.
import type { Options } from "./questions.ts";

export const SERVICES = [
  "DateTimeFormat",
  "NumberFormat",
  "PluralRules",
  "RelativeTimeFormat",
  "ListFormat",
  "Collator",
] as const;
export type Service = (typeof SERVICES)[number];

export const nodeIntl = Object.create(Intl) as typeof Intl;

/**
 * The arguments of each formatter that was made outside a step. One at a widget's top level is made by Node, as the
 * file is imported; from these the test kit makes it again, so that it follows the test's zone and locale.
 */
export const madeWith = new WeakMap<object, unknown[]>();

type Constructor = new (...args: unknown[]) => object;

for (const name of SERVICES) {
  const original = Intl[name] as unknown as Constructor & ((...args: unknown[]) => object);
  const note = (made: object, args: unknown[]): object => (madeWith.set(made, args), made);
  const noting = new Proxy(original, {
    construct: (_, args, target) => note(Reflect.construct(original, args, target) as object, args),
    apply: (_, __, args: unknown[]) => note(original(...args), args),
  });
  Object.assign(nodeIntl, { [name]: original });
  Object.assign(Intl, { [name]: noting });
}

const formatters = new Map<string, object>();

/** Making one takes far longer than using it. */
export function formatterOf<S extends Service>(
  service: S,
  locale: string,
  options: Options = {},
): InstanceType<(typeof Intl)[S]> {
  const key = service + locale + JSON.stringify(options);
  if (formatters.size === 1000) formatters.clear();
  if (!formatters.has(key)) formatters.set(key, new (nodeIntl[service] as unknown as Constructor)(locale, options));
  return formatters.get(key) as InstanceType<(typeof Intl)[S]>;
}
