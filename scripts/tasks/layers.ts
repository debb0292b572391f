// Finds imports that lead in a circle: between TypeScript files, type imports included, and between Kotlin packages.
import { readFile } from "node:fs/promises";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { filesBelow, packagePath } from "../paths.ts";

type Graph = Map<string, Set<string>>;

/** Each may import only from those before it. */
const FOLDERS = ["engine", "scripts", "bench"];

const nameOf = (file: string): string => relative(packagePath(), file).split(sep).join("/");

async function sourcesIn(folders: readonly string[], ending: RegExp): Promise<[file: string, text: string][]> {
  const files = (await Promise.all(folders.map((folder) => filesBelow(packagePath(folder))))).flat();
  const wanted = files.filter((file) => ending.test(file) && !/\/(build|test)\//.test(nameOf(file)));
  return Promise.all(wanted.map(async (file) => [file, await readFile(file, "utf8")] as [string, string]));
}

async function typeScriptGraph(): Promise<Graph> {
  const graph: Graph = new Map();
  for (const [file, text] of await sourcesIn(FOLDERS, /\.(tsx?|mjs)$/)) {
    const imported = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith("."));
    graph.set(nameOf(file), new Set(imported.map(({ fileName }) => nameOf(resolve(dirname(file), fileName)))));
  }
  return graph;
}

async function kotlinGraph(): Promise<Graph> {
  const graph: Graph = new Map();
  const sources = (await sourcesIn(["android", "bench"], /\.kt$/)).map(([, text]) => {
    const code = text.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g, "");
    const own = /^package (\S+)/m.exec(code)?.[1] ?? "";
    graph.set(own, new Set());
    return { own, names: code.replace(/^package .*/m, "").match(/\bdev\.widgeon(\.\w+)+/g) ?? [] };
  });
  const longestFirst = [...graph.keys()].sort((a, b) => b.length - a.length);
  for (const { own, names } of sources) {
    for (const name of names) {
      const other = longestFirst.find((candidate) => name.startsWith(`${candidate}.`));
      if (other !== undefined && other !== own) graph.get(own)?.add(other);
    }
  }
  return graph;
}

/** One circle for each import that closes one. */
export function circlesIn(graph: Graph): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (name: string, path: readonly string[]): void => {
    if (path.includes(name)) return void circles.push([...path.slice(path.indexOf(name)), name].join(" -> "));
    if (done.has(name)) return;
    for (const next of graph.get(name) ?? []) visit(next, [...path, name]);
    done.add(name);
  };
  for (const name of graph.keys()) visit(name, []);
  return circles;
}

export async function importsThatPointBack(): Promise<string[]> {
  const files = await typeScriptGraph();
  const rank = (file: string): number => FOLDERS.indexOf(file.split("/")[0] ?? "");
  const upward = [...files].flatMap(([file, imported]) =>
    [...imported].filter((other) => rank(other) > rank(file)).map((other) => `${file} -> ${other}`),
  );
  return [...upward, ...circlesIn(files), ...circlesIn(await kotlinGraph())];
}
