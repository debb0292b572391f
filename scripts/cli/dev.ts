import open from "open";
import { sourceNamed } from "../capabilities/list.ts";
import { DevHome } from "../dev/home.ts";
import { developOnDevice } from "../dev/on-device.ts";
import { startPageServer } from "../dev/server.ts";
import { acceptResets } from "../dev/terminal.ts";
import { messageOf, UsageError } from "../errors.ts";
import type { Conditions } from "../simulator/commands.ts";
import { hasFixtures } from "../simulator/fixtures.ts";
import { startJvm } from "../simulator/jvm.ts";
import { Phone } from "../simulator/phone.ts";
import { LiveWidgets } from "../swap/watch.ts";
import { widgetFiles } from "./files.ts";
import { parseSteps } from "./steps.ts";

export interface DevOptions {
  readonly api: number;
  readonly port?: number;
  readonly device?: boolean;
  readonly online?: boolean;
  readonly open?: boolean;
  /** Steps of `widgeon run` that give the phone its data and permissions. */
  readonly with?: readonly string[];
}

/** Runs until it is interrupted, or the simulator or the phone is lost. */
export async function dev(files: readonly string[], options: DevOptions): Promise<void> {
  // esbuild is written in Go, and at the default spends a fifth of each rebuild collecting a small heap.
  process.env.GOGC ??= "400";
  const conditions = conditionsOf(options);
  const live = await LiveWidgets.load(await widgetFiles(files));
  if (options.device) return developOnDevice(live);

  const server = await startPageServer(options.port);
  console.error("Starting the simulated phone and placing the widgets");
  if (!options.online && live.widgets.some(({ bundle }) => hasFixtures(bundle.file)))
    console.error("Requests are answered from fixtures.json; pass --online for the real network");
  const phone = await Phone.start(startJvm(options.api), live.widgets);
  for (const condition of conditions) await phone.do("set", condition);
  const home = new DevHome(phone, live, options.api);
  await home.start(options.online ?? false);
  server.serve(home);
  acceptResets(live);
  console.log(`Home screen: ${server.url}\nSave a file to swap it; Ctrl-C stops.`);
  // The address is printed, so having no browser is no failure.
  if (options.open)
    await open(server.url).then(
      (browser) => browser.on("error", () => undefined),
      () => undefined,
    );

  await phone.jvm.crashed.catch(async (error: unknown) => {
    await server.farewell(messageOf(error));
    throw error;
  });
}

function conditionsOf(options: DevOptions): Conditions[] {
  if (options.with && options.device) throw new UsageError("--with sets up the simulator; leave it out with --device.");
  return parseSteps(options.with ?? []).map(({ text, step }) => {
    const [name = ""] = text.split(":");
    if (step.kind === "set" && (name === "allow" || sourceNamed(name))) return step.value;
    throw new UsageError(
      `--with takes the phone's data or a permission, as in calendar:everyday or allow:calendar, not "${text}".`,
    );
  });
}
