// esbuild takes time for every file that it reaches, even one that it then shakes out, and the engine's index reaches
// them all. So each of the author's files gets an index of its own, with only the lines whose names it mentions.
import type * as esbuild from "esbuild";
import { readFile } from "node:fs/promises";
import { packagePath } from "../paths.ts";

const INDEX = packagePath("engine", "index.ts");

/** Any but `import { … } from "widgeon"` may use names that are not in the file. */
const WHOLE_PACKAGE = /(?<!\}\s*from\s*)["'`]widgeon["'`]/;

/** JSX imports it when a key follows a spread. */
const IMPLIED = "createElement";

function wordsIn(text: string): string[] {
  return text.match(/\w+/g) ?? [];
}

async function readLines(): Promise<{ line: string; names: string[] }[]> {
  const lines = (await readFile(INDEX, "utf8")).matchAll(/^export \{([^}]*)\} from .*/gm);
  return [...lines].map(([line, list = ""]) => ({ line, names: wordsIn(list.replace(/\btype \w+/g, "")) }));
}

/** `texts` has each of the author's files by the time that its imports are resolved. */
export function namedExportsPlugin(texts: ReadonlyMap<string, string>): esbuild.Plugin {
  return {
    name: "widgeon-named-exports",
    async setup(build) {
      const lines = await readLines();
      build.onResolve({ filter: /^widgeon$/ }, ({ importer }) => {
        const text = texts.get(importer);
        if (text === undefined || WHOLE_PACKAGE.test(text)) return undefined;
        const words = new Set([IMPLIED, ...wordsIn(text)]);
        const wanted = lines.flatMap(({ names }, index) => (names.some((name) => words.has(name)) ? index : []));
        return { path: INDEX, suffix: `?${wanted.join()}`, sideEffects: false };
      });
      build.onLoad({ filter: /engine[\\/]index\.ts$/ }, ({ path, suffix }) => {
        if (path !== INDEX || suffix === "") return undefined;
        return {
          contents: wordsIn(suffix)
            .map((index) => lines[Number(index)]?.line)
            .join("\n"),
          loader: "ts",
        };
      });
    },
  };
}
