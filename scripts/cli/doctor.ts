import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chooseDevice, findAdb } from "../device/adb.ts";
import { messageOf, UsageError, UserError } from "../errors.ts";
import { DEFAULT_API, simulatorCommand } from "../simulator/jvm.ts";
import { cacheRoot } from "../toolchain/cache.ts";
import { jdk } from "../toolchain/jdk.ts";
import { androidKit, KITS } from "../toolchain/kits.ts";
import { compile, SIGNER } from "../toolchain/kotlin.ts";
import { checkMaven, fetchKit, isFetched } from "../toolchain/maven.ts";
import { shrinkRuntime } from "../toolchain/shrink.ts";

/** What building and the simulator use. */
const EVERYDAY_KITS = [
  KITS.framework,
  KITS.libraries,
  KITS.desktopQuickJs,
  KITS.buildTools,
  KITS.robolectric,
  androidKit(DEFAULT_API),
];

async function checkCache(fetch: boolean): Promise<string> {
  const probe = join(cacheRoot(), `probe-${process.pid}`);
  try {
    await mkdir(cacheRoot(), { recursive: true });
    await writeFile(probe, "");
    await rm(probe);
  } catch (error) {
    throw new UserError(
      `Cannot write to ${cacheRoot()}: fix its permissions, or set WIDGEON_CACHE to another folder (${messageOf(error)}).`,
    );
  }
  if (fetch) {
    await Promise.all([...EVERYDAY_KITS, KITS.bundletool].map(fetchKit));
    await Promise.all([
      simulatorCommand(DEFAULT_API),
      compile(SIGNER),
      shrinkRuntime("dex", true),
      shrinkRuntime("dex", false),
      shrinkRuntime("dex", false, false),
    ]);
  }
  const missing = EVERYDAY_KITS.filter((kit) => !isFetched(kit)).length;
  return `${cacheRoot()}, ${missing === 0 ? "ready to work offline" : `with ${missing} downloads to come; \`widgeon doctor --fetch\` gets them now`}`;
}

export interface DoctorOptions {
  readonly fetch?: boolean;
  readonly device?: boolean;
  readonly simulator?: boolean;
  readonly api: number;
}

function print(verdict: string, name: string, text: string): void {
  console.log(`${verdict.padEnd(5)} ${name.padEnd(7)} ${text.replaceAll("\n", `\n${" ".repeat(14)}`)}`);
}

export async function doctor({ fetch = false, device = false, simulator = false, api }: DoctorOptions): Promise<void> {
  if (device && simulator) throw new UsageError("Give --device or --simulator, not both.");
  const checks: readonly (readonly [name: string, needed: boolean, check: () => Promise<string>])[] = [
    // An older Node is stopped before this runs.
    ["Node", true, () => Promise.resolve(process.versions.node)],
    ["JDK", true, () => jdk().then(({ version, home }) => `${version}, in ${home}`)],
    ["Maven", true, checkMaven],
    ["Cache", true, () => checkCache(fetch)],
    ["adb", device, async () => `will use ${await chooseDevice(await findAdb())}`],
  ];
  for (const [name, needed, check] of checks) {
    try {
      print("ok", name, await check());
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      print(needed ? "FIX" : "note", name, `${error.message}${needed ? "" : " Only `--device` needs it."}`);
      if (needed) process.exitCode = 1;
    }
  }
  if (process.exitCode || !(device || simulator)) return;

  const { checkDevice, checkSimulator } = await import("./doctor-phone.ts");
  for (const { name, ok, text } of await (device ? checkDevice() : checkSimulator(api))) {
    print(ok ? "ok" : "FAIL", name, text);
    if (!ok) process.exitCode = 1;
  }
}
