// `npm run bench` measures Widgeon beside Jetpack Glance and plain Kotlin.
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { chart } from "./report/chart.ts";
import { json } from "./report/json.ts";
import { table } from "./report/table.ts";
import { KEYS, runMeasures } from "./run.ts";
import { publish } from "../scripts/paths.ts";
import { exitOnSignals } from "../scripts/toolchain/process.ts";

interface Flags {
  readonly json?: boolean;
  readonly quick?: boolean;
  readonly only?: readonly string[];
  readonly chart?: string;
}

function keys(list: string): string[] {
  const given = list.split(",");
  if (given.every((key) => KEYS.includes(key))) return given;
  throw new InvalidArgumentError(`Choose from ${KEYS.join(", ")}.`);
}

async function bench(flags: Flags): Promise<void> {
  const results = await runMeasures({
    quick: flags.quick ?? false,
    wanted: (key) => flags.only?.includes(key) ?? true,
  });
  console.log(flags.json ? json(results) : table(results));
  if (flags.chart !== undefined) await publish(flags.chart, chart(results));
}

export async function main(args: string[]): Promise<void> {
  exitOnSignals();
  const program = new Command("npm run bench --")
    .exitOverride()
    .option("--json", "print one line of JSON, and no table")
    .option("--quick", "take few samples")
    .option("--only <keys>", "measure only these, with commas between them", keys)
    .option("--chart <file>", "also write the times as an SVG chart")
    .action(bench);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
