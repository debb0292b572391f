import { extname } from "node:path";
import { widgetPath } from "../bundle/bundle.ts";
import { resourceName } from "../bundle/widget.ts";
import { counted, countOf, printed, summaryOf } from "../check/print.ts";
import type { CheckReport } from "../check/report.ts";
import { UsageError, UserError } from "../errors.ts";
import { displayPath, publish } from "../paths.ts";
import type { Sheet } from "../simulator/commands.ts";
import { startJvm, type Jvm } from "../simulator/jvm.ts";
import { widgetFiles } from "./files.ts";

export interface CheckOptions {
  readonly api: number;
  readonly json?: boolean;
  readonly sheet?: string;
}

/** A widget that could not be bundled, loaded or shown. */
interface Failure {
  readonly file: string;
  readonly message: string;
}

/** Checks the widgets one after another in one JVM, and reports on each as it ends. */
export async function check(named: readonly string[], { api, json, sheet }: CheckOptions): Promise<void> {
  if (sheet !== undefined && extname(sheet).toLowerCase() !== ".png")
    throw new UsageError(`--sheet is ${sheet}; give a file that ends in .png`);
  // A name that was mistyped is bad usage. One that the project lists is a widget that does not build.
  const files = new Set(named.length > 0 ? await Promise.all(named.map(widgetPath)) : await widgetFiles([]));

  const jvm = startJvm(api);
  jvm.catch(() => undefined);
  // Loaded while the JVM starts.
  const { checkWidget } = await import("../check/check.ts");
  const reports: CheckReport[] = [];
  const failures: Failure[] = [];
  for (const file of files) {
    try {
      const report = await checkWidget(jvm, file, { pictures: sheet !== undefined, forSheet: true });
      reports.push(report);
      if (!json)
        console.log(printed(report, process.stdout.isTTY && process.stdout.hasColors()) + (files.size > 1 ? "\n" : ""));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      // A simulator that has not started or has stopped is no fault of this widget, and ends the command.
      await Promise.race([(await jvm).crashed, Promise.resolve()]);
      failures.push({ file, message: error.message });
      if (!json) console.error(`${error.message}\n${displayPath(file)} could not be checked.\n`);
    }
  }

  const findings = reports.flatMap((report) => report.findings);
  const errors = countOf("error", findings) + failures.length;
  if (json) {
    const widgets = reports.map((report) => ({
      ...report,
      cases: report.cases.map((shown) => ({ ...shown, picture: undefined })),
    }));
    console.log(JSON.stringify({ errors, warnings: countOf("warning", findings), widgets, failures }));
  } else if (files.size > 1) {
    const unchecked = failures.length > 0 ? `; ${failures.length} could not be checked` : "";
    console.log(`${counted(files.size, "widget")}: ${summaryOf(reports)}${unchecked}`);
  }
  if (errors > 0) process.exitCode = 1;
  if (sheet !== undefined)
    await writeSheets(await jvm, sheet, reports, files.size > 1, json ? console.error : console.log);
  await (await jvm).close();
}

/** All cases of several widgets are too many for one picture, so `path` gets an overview and each a sheet beside it. */
async function writeSheets(
  jvm: Jvm,
  path: string,
  reports: readonly CheckReport[],
  several: boolean,
  say: (line: string) => void,
): Promise<void> {
  const [first] = reports;
  if (first === undefined) return say(`${path} was not written, because no widget could be checked.`);
  const { overviewOf, sheetOf } = await import("../check/sheet/sheet.ts");
  const write = async (file: string, sheet: Sheet): Promise<void> => {
    const { result } = await jvm.send("sheet", { ...sheet, settle: false });
    await publish(file, Buffer.from(result, "base64"));
    say(`Wrote ${file}`);
  };
  if (!several) return write(path, sheetOf(first));

  await write(path, overviewOf(reports));
  const names = reports.map(({ widget }) => resourceName(widget));
  for (const [index, report] of reports.entries()) {
    const isRepeat = names.indexOf(resourceName(report.widget)) < index;
    await write(`${path.slice(0, -4)}.${report.widget}${isRepeat ? `.${index + 1}` : ""}.png`, sheetOf(report));
  }
}
