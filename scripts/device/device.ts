import { join } from "node:path";
import { createInterface } from "node:readline";
import { ABIS, buildApk, type Abi } from "../apk/build.ts";
import { fingerprintOf, type App } from "../apk/link.ts";
import { renderPreviews } from "../apk/previews.ts";
import { debugKey } from "../apk/sign.ts";
import { UserError } from "../errors.ts";
import type { PhoneEvent } from "../simulator/commands.ts";
import { request, type Target } from "../swap/requests.ts";
import { scratchFolder } from "../toolchain/cache.ts";
import { VERSIONS } from "../toolchain/kits.ts";
import { start, tryRun, type Finished } from "../toolchain/process.ts";
import { chooseDevice, findAdb } from "./adb.ts";

const INSTALL_ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /UPDATE_INCOMPATIBLE/,
    "The phone has this app signed with another key. Change the id in widgeon.config.json, or uninstall it, which removes its widgets.",
  ],
  [/VERSION_DOWNGRADE/, "The phone has a later version of this app. Raise the version in widgeon.config.json."],
  [/INSUFFICIENT_STORAGE/, "The phone is full. Free some space."],
  [/USER_RESTRICTED/, "The phone refused. Allow installing over USB in its Developer options."],
];
const LEVELS = { I: "info", W: "warn", E: "error" } as const;

export type LogEvent = Extract<PhoneEvent, { type: "log" }>;

/** A phone or an emulator, through adb. */
export class Device implements Target {
  private constructor(
    private readonly adb: string,
    readonly serial: string,
    private readonly abi: Abi,
    public app: App,
  ) {}

  static async connect(app: App): Promise<Device> {
    const adb = await findAdb();
    const serial = await chooseDevice(adb);
    const property = async (name: string): Promise<string> =>
      (await tryRun(adb, ["-s", serial, "shell", "getprop", name])).output.trim();

    const level = Number(await property("ro.build.version.sdk"));
    if (level < VERSIONS.minSdk)
      throw new UserError(
        `${serial} runs API ${level}, and widgets need Android 12 (API ${VERSIONS.minSdk}) or later.`,
      );
    const offered = await property("ro.product.cpu.abilist");
    const abi = offered.split(",").find((name): name is Abi => (ABIS as readonly string[]).includes(name));
    if (abi === undefined)
      throw new UserError(`${serial} has a processor (${offered}) for which QuickJS is not built.`);
    return new Device(adb, serial, abi, app);
  }

  private run(args: readonly string[], input?: string): Promise<Finished> {
    return tryRun(this.adb, ["-s", this.serial, ...args], { input });
  }

  /** `content` exits with 0 even when it fails, so only its output tells. The id is checked, and needs no quoting. */
  async transmit(json: string): Promise<string> {
    const uri = `content://${this.app.config.id}.widgeon`;
    const { output } = await this.run(
      ["shell", "-T", `content write --uri ${uri} && content call --uri ${uri} --method request`],
      json,
    );
    const reply = /reply=([\w+/=]+)/.exec(output)?.[1];
    if (reply !== undefined) return reply;
    const cause = output.split("\n").find((line) => /Exception|^(adb|error):/.test(line)) ?? output;
    throw new UserError(`Could not reach the app on ${this.serial}. Check the cable, and save again.\n${cause.trim()}`);
  }

  /** Whether the phone has a debug build that differs from the app only in its bundles. */
  async isCurrent(): Promise<boolean> {
    return (await request(this, { type: "identify" }).catch(() => undefined)) === (await fingerprintOf(this.app));
  }

  async install(app: App): Promise<void> {
    const apk = join(scratchFolder(), "debug.apk");
    await buildApk(
      { ...app, previews: app.previews ?? (await renderPreviews(app.widgets)) },
      [this.abi],
      await debugKey(),
      apk,
    );
    const { ok, output } = await this.run(["install", "-r", "-d", apk]);
    if (!ok) {
      const advice = INSTALL_ADVICE.find(([pattern]) => pattern.test(output))?.[1] ?? "Could not install the APK.";
      throw new UserError(`${advice}\n${output.trim()}`);
    }
    this.app = app;
  }

  /** Opens the app's own screen, which offers to pin each widget. */
  async openApp(): Promise<void> {
    await this.run([
      "shell",
      "am",
      "start",
      "-n",
      `${this.app.config.id}/dev.widgeon.runtime.screens.WidgetListActivity`,
    ]);
  }

  /** Passes on the runtime's log from now on, and resolves when the phone is gone. */
  async streamLogs(onLog: (event: LogEvent) => void): Promise<void> {
    const since = /^\d+/.exec((await this.run(["shell", "date", "+%s"])).output)?.[0] ?? "0";
    const logcat = start(
      this.adb,
      ["-s", this.serial, "logcat", "-v", "tag", "-T", `${since}.000`, "Widgeon:I", "*:S"],
      { stdio: ["ignore", "pipe", "ignore"] },
    );
    if (!logcat.stdout) return;

    // logcat splits an entry into lines. Those of a stack are joined again, so that it can be mapped to the source.
    let pending: LogEvent | undefined;
    let timer: NodeJS.Timeout | undefined;
    const flush = (): void => {
      if (pending) onLog(pending);
      pending = undefined;
    };
    for await (const line of createInterface(logcat.stdout)) {
      const [, letter, text = ""] = /^([IWE])\/Widgeon *: (.*)/.exec(line) ?? [];
      if (letter === undefined) continue;
      const continues = /^\s/.test(text) && pending !== undefined;
      if (!continues) flush();
      pending = {
        type: "log",
        level: LEVELS[letter as keyof typeof LEVELS],
        text: continues ? `${pending?.text}\n${text}` : text,
      };
      clearTimeout(timer);
      timer = setTimeout(flush, 30);
    }
    flush();
  }
}
