// `npm run lint` checks; `npm run lint -- --fix` formats first.
import { UserError } from "../errors.ts";
import { jdk, jdkTool, QUICK_START } from "../toolchain/jdk.ts";
import { jarsOf, KITS } from "../toolchain/kits.ts";
import { importsThatPointBack } from "./layers.ts";
import { show, showTool } from "./tools.ts";

export async function main(args: string[]): Promise<void> {
  const fix = args.includes("--fix");
  const [ktlint = ""] = await jarsOf(KITS.ktlint);
  const kotlin = [
    "-jar",
    ktlint,
    "--relative",
    ...(fix ? ["--format"] : []),
    "**/*.kt",
    "**/*.kts",
    "!node_modules/**",
  ];

  await showTool("Prettier", "prettier", [fix ? "--write" : "--check", "--log-level", "warn", "."]);
  await show("ktlint", jdkTool(await jdk(), "java"), [
    ...QUICK_START,
    "--add-opens=java.base/java.lang=ALL-UNNAMED",
    ...kotlin,
  ]);
  console.log("\n== Imports point one way");
  const backward = await importsThatPointBack();
  if (backward.length > 0)
    throw new UserError(
      `These imports lead back; move what both need to a file or package of its own.\n${backward.join("\n")}`,
    );
  await showTool("Types", "tsc", []);
  await showTool("Types of the engine, with no Node and no DOM", "tsc", ["--project", "engine"]);
  await showTool("Types of the examples, with a widget's globals", "tsc", ["--project", "examples"]);
  await showTool("ESLint", "eslint", ["--max-warnings", "0", ...(fix ? ["--fix"] : []), "."]);
}
