import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { packagePath } from "../../../scripts/paths.ts";
import { source, write } from "../widgets.ts";

const PROBES = packagePath("test/support/javascript/probes.mjs");
/** Few enough for one step on a busy computer. */
const BATCH = 8;

/** The answers of a Node of its own, which has nothing of Widgeon's loaded, in this zone and locale. */
export function answersOfNode(cases: unknown[][], zone: string, locale: string): string[] {
  const script = `import { readFileSync } from "node:fs"; import { probe } from "${pathToFileURL(PROBES)}";
    console.log(JSON.stringify(JSON.parse(readFileSync(0)).map(probe)));`;
  const env = { TZ: zone, LC_ALL: locale.replace("-", "_") };
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      env,
      input: JSON.stringify(cases),
      maxBuffer: 1e8,
    }),
  );
}

/** A widget that takes a list of cases as its action, and keeps their answers as its state. */
export const probingWidget = () =>
  write(
    source(
      'reduce: (s, cases) => cases.map(probe), view: () => "Probe"',
      `import { probe } from ${JSON.stringify(PROBES)};`,
    ),
  );

export async function differences(copy, cases: unknown[][], expected: string[]) {
  const answers = [];
  for (let start = 0; start < cases.length; start += BATCH) {
    await copy.dispatch(cases.slice(start, start + BATCH));
    answers.push(...copy.state);
  }
  return cases
    .map((call, index) => ({ call, node: expected[index], here: answers[index] }))
    .filter(({ node, here }) => node !== here);
}
