// What the type checker lets a widget use, under the tsconfig.json that `widgeon init` writes.
import ts from "typescript";
import { expect, test } from "vitest";
import { packagePath, writeTree } from "../../scripts/paths.ts";
import { scratchFolder } from "../../scripts/toolchain/cache.ts";

const PRESENT = [
  'console.warn([3, 1].toSorted().at(-1), Object.hasOwn({}, "a"), new Error("a", { cause: 1 }))',
  'new URL("/a", "https://example.com").searchParams.set("q", String([...new URLSearchParams({ a: "b" })]))',
  'new TextDecoder("utf-8", { fatal: true }).decode(new TextEncoder().encode(atob(btoa("a")))).length',
  "structuredClone({ id: crypto.randomUUID() }).id + crypto.getRandomValues(new Uint8Array(4)).length",
  'new Intl.DateTimeFormat("de", { dateStyle: "long" }).formatToParts(0), new Intl.ListFormat().format(["a"])',
  'new Intl.RelativeTimeFormat().format(1, "day"), new Intl.Locale("de"), Intl.getCanonicalLocales("de")',
];
const ABSENT = {
  'fetch("https://example.com")': "the `http` effect",
  "new XMLHttpRequest()": "the `http` effect",
  "setTimeout(() => {}, 1)": "the `at` subscription",
  "setInterval(() => {}, 1)": "the `every` subscription",
  'new Intl.DisplayNames("en", { type: "region" })': "A widget has no Intl.DisplayNames",
  ...Object.fromEntries(
    ["document", "window", "localStorage", "process", "Buffer", "require", "crypto.subtle", "Intl.Segmenter"].map(
      (name) => [`void ${name}`, `'${name.split(".").at(-1)}'`],
    ),
  ),
  "console.table([])": "'table'",
};

test("a widget's globals compile, and the others are errors that say what to use", async () => {
  const folder = scratchFolder();
  const lines = [...PRESENT, ...Object.keys(ABSENT)];
  await writeTree(folder, { "widget.ts": lines.join(";\n") });
  const { config } = ts.readConfigFile(packagePath("scripts/template/tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, folder);
  const files = [`${folder}/widget.ts`, packagePath("types/globals.d.ts")];
  const program = ts.createProgram(files, { ...options, types: [], skipLibCheck: false, skipDefaultLibCheck: true });

  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start, messageText }) => [
      lines[file?.getLineAndCharacterOfPosition(start).line],
      ts.flattenDiagnosticMessageText(messageText, "\n"),
    ]);
  expect(errors).toEqual(Object.entries(ABSENT).map(([line, words]) => [line, expect.stringContaining(words)]));
});
