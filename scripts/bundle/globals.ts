// Finds the globals that a widget's code names, and bundles those that QuickJS lacks or gets wrong to run before it.
import * as esbuild from "esbuild";
import jsTokens from "js-tokens";
import { globalsOptions } from "../../esbuild.config.mjs";
import { absence, ABSENT } from "./absent.ts";

/** Each file of `engine/globals/`, in the order that they are installed, with the names that call for it. */
const FILES: Readonly<Record<string, readonly string[]>> = {
  date: ["Date"],
  intl: ["Intl"],
  "date-time-format": ["DateTimeFormat", "toLocaleString", "toLocaleDateString", "toLocaleTimeString"],
  "number-format": ["NumberFormat", "toLocaleString"],
  "plural-rules": ["PluralRules"],
  "relative-time-format": ["RelativeTimeFormat"],
  "list-format": ["ListFormat"],
  collator: ["Collator", "localeCompare"],
  locale: ["Locale"],
  "letter-case": ["toLocaleUpperCase", "toLocaleLowerCase"],
  "text-encoding": ["TextEncoder", "TextDecoder", "URL", "URLSearchParams"],
  url: ["URL", "URLSearchParams"],
  base64: ["atob", "btoa"],
  "structured-clone": ["structuredClone"],
  crypto: ["crypto"],
};

/** In quotes these are labels, where a name such as "toLocaleString" is a member that code looks up. */
const EVERYDAY_WORDS = new Set(["Date", "URL", "Locale", "crypto"]);
const NOT_IN_INTL = ["Segmenter", "DisplayNames", "DurationFormat", "supportedValuesOf"];
const NAMES = new Set([...Object.values(FILES).flat(), ...ABSENT.keys(), ...NOT_IN_INTL]);
const ANY_NAME = new RegExp(`\\b(${[...NAMES].join("|")})\\b`);

/** The names in minified code, each with whether it is only ever called, and so never tested for. */
function namesIn(code: string): Map<string, boolean> {
  const names = new Map<string, boolean>();
  if (!ANY_NAME.test(code)) return names;
  const tokens = [...jsTokens(code)].filter(({ type }) => type !== "WhiteSpace");
  for (const [index, { type, value }] of tokens.entries()) {
    const name = type === "StringLiteral" ? value.slice(1, -1) : type === "IdentifierName" ? value : "";
    const next = tokens[index + 1]?.value;
    if (!NAMES.has(name) || (name !== value && EVERYDAY_WORDS.has(name) && next !== "in")) continue;
    names.set(name, next === "(" && names.get(name) !== false);
  }
  return names;
}

export interface Globals {
  /** Empty, or whole lines. */
  readonly code: string;
  /** Its files, from `engine/`. */
  readonly inputs: readonly string[];
}

const built = new Map<string, Promise<Globals>>();

export function globalsFor(code: string): Promise<Globals> {
  const names = namesIn(code);
  const files = Object.keys(FILES).filter((file) => FILES[file]?.some((name) => names.has(name)));
  const refusal = (target: string, name: string, message: string): string[] =>
    names.get(name) ? [`refuse(put, ${target}, "${name}", ${JSON.stringify(message)});`] : [];
  const lines = [
    ...files.map((file, index) => `import { install as i${index} } from "./${file}.ts"; i${index}(put);`),
    ...[...ABSENT.keys()].flatMap((name) => refusal("globalThis", name, absence(name))),
    ...(names.has("Intl") ? NOT_IN_INTL : []).flatMap((name) =>
      refusal("Intl", name, `a widget has no Intl.${name}; docs/javascript.md lists what Intl has`),
    ),
  ];
  if (lines.length === 0) return Promise.resolve({ code: "", inputs: [] });
  const entry = ['import { put } from "./put.ts"; import { refuse } from "./refuse.ts";', ...lines].join("\n");
  if (!built.has(entry)) built.set(entry, build(entry));
  return built.get(entry) as Promise<Globals>;
}

async function build(entry: string): Promise<Globals> {
  const { outputFiles, metafile } = await esbuild.build(globalsOptions(entry));
  const inputs = Object.entries(metafile.outputs["globals.js"]?.inputs ?? {});
  return {
    code: outputFiles[0]?.text ?? "",
    inputs: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
  };
}
