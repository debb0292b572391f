// `widgeon dev --device` against a scripted stand-in for adb. No phone has run these commands.
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { packagePath, writeTree } from "../../scripts/paths.ts";
import { scratchFolder } from "../../scripts/toolchain/cache.ts";
import { shrinkRuntime } from "../../scripts/toolchain/shrink.ts";
import { keepRunning, widgeon } from "../support/command.ts";
import { source, write } from "../support/widgets.ts";

// Made once for a cache, and too slow to count against the wait for a command's output.
beforeAll(() => shrinkRuntime("dex", true).then(() => undefined));

async function fakeAdb(state = {}, more = {}) {
  const folder = scratchFolder();
  symlinkSync(packagePath("test/support/adb.mjs"), join(folder, "adb"));
  await writeTree(folder, state);
  const env = {
    FAKE_ADB: folder,
    PATH: folder + delimiter + process.env.PATH,
    ANDROID_USER_HOME: folder,
    ANDROID_SERIAL: "",
    ...more,
  };
  return { env, path: (name) => join(folder, name), read: (name) => readFileSync(join(folder, name), "utf8") };
}

test.each([
  [{}, { PATH: "/nowhere", ANDROID_HOME: "", ANDROID_SDK_ROOT: "" }, "Cannot find adb: install"],
  [{ devices: "" }, {}, "No phone is connected"],
  [{ devices: "A\tdevice\nB\tdevice\n" }, {}, "Several devices are connected (A, B): set ANDROID_SERIAL"],
  [{ devices: "A\tdevice\r\nB\tunauthorized\r\n" }, { ANDROID_SERIAL: "B" }, "B has not authorised this computer"],
  [{ devices: "A\tno permissions (missing udev rules?); see [x]\n" }, {}, "add a udev rule"],
  [{ devices: "A\toffline\n" }, {}, "A is offline"],
  [{ level: "30" }, {}, "PHONE1 runs API 30, and widgets need Android 12"],
  [{ refuse: "INSTALL_FAILED_UPDATE_INCOMPATIBLE: x" }, {}, "signed with another key"],
])("%j %j gets a clear message", async (state, more, message) => {
  const { env } = await fakeAdb(state, more);
  expect(await widgeon(["dev", await write(source("")), "--device"], { env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test("it installs only when it must, pushes each save, and maps the phone's log to the source", async () => {
  const adb = await fakeAdb();
  const installs = () => adb.read("calls").match(/ install /g).length;
  const failing = 'reduce() {\nthrow new Error("Marker"); },';
  const file = await write(source(""));
  const dev = keepRunning(["dev", file, "--device"], adb);
  await dev.waitFor(/Running on PHONE1/);

  writeFileSync(file, source(failing));
  await dev.waitFor(/Swapped probe/);
  const lines = adb.read("bundle").split("\n");
  const line = lines.findIndex((text) => text.includes("Marker"));
  const frame = `probe.js:${line + 1}:${lines[line].indexOf('"Marker"')}`;
  writeFileSync(
    adb.path("log"),
    `--------- beginning of main\nI/Widgeon : probe: hello\nE/Widgeon : probe: Marker\nE/Widgeon :     at reduce (${frame})\n`,
  );
  await dev.waitFor(/probe: hello\nerror: .*widget\.tsx:4:\d+: Marker/);
  expect(installs()).toBe(1);

  writeFileSync(file, source(`${failing} label: "Renamed"`));
  await dev.waitFor(/Installed a new APK for probe, because its label/);
  writeFileSync(adb.path("unplugged"), "");
  expect(await dev.ended).toMatchObject({ status: 1, stderr: expect.stringContaining("Lost PHONE1") });

  rmSync(adb.path("unplugged"));
  rmSync(adb.path("bundle"));
  await keepRunning(["dev", file, "--device"], adb).waitFor(/Running on PHONE1/);
  expect([installs(), adb.read("bundle")]).toEqual([2, expect.stringContaining("Renamed")]);
  const uri = "content://dev.widgeon.app.probe.widgeon";
  expect(adb.read("calls")).toContain(
    `-s PHONE1 shell -T content write --uri ${uri} && content call --uri ${uri} --method request\n`,
  );
});

test("doctor --device installs an app of its own, and reports what that finds", async () => {
  const findings = [
    { name: "QuickJS", ok: true, text: "loads" },
    { name: "Views", ok: false, text: "Stack: no\nGrid: no" },
  ];
  const adb = await fakeAdb({ findings: JSON.stringify(findings) });
  const { status, stdout } = await widgeon(["doctor", "--device"], adb);
  expect(stdout).toMatch(/^ok +Install PHONE1 .*\nok +QuickJS loads\nFAIL +Views +Stack: no\n +Grid: no$/m);
  expect([status, adb.read("calls")]).toEqual([1, expect.stringContaining("content://dev.widgeon.check.widgeon")]);
  const unplugged = await widgeon(["doctor", "--device"], await fakeAdb({ devices: "" }));
  expect(unplugged).toMatchObject({ status: 1, stdout: expect.stringMatching(/^FIX +adb +No phone is connected/m) });
});
