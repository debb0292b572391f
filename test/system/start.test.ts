import { existsSync, readFileSync } from "node:fs";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../scripts/paths.ts";
import { shrinkRuntime } from "../../scripts/toolchain/shrink.ts";
import { launch } from "../support/command.ts";
import { childrenOf, isAlive } from "../support/processes.ts";

// With an empty cache this takes minutes on a busy computer, and would use up the wait for the command's output.
beforeAll(() => shrinkRuntime("dex", true).then(() => undefined));

test("`npm start` builds the APK and places the examples with no browser, and Ctrl-C leaves no process behind", async () => {
  // What npm runs, so that the signal reaches it as a terminal's would.
  const [, ...script] = JSON.parse(readFileSync(packagePath("package.json"), "utf8")).scripts.start.split(" ");
  const dev = launch(process.execPath, [...script, "--port", "0"], { env: { BROWSER: "none" } });
  onTestFinished(() => void dev.child.kill());
  const [, apk, url] = await dev.waitFor(/Built (.*\.apk) [^]*Home screen: (\S+)/);
  expect([existsSync(apk), (await fetch(url)).status]).toEqual([true, 200]);
  expect(dev.output()).toContain("Requests are answered from fixtures.json");

  const children = await childrenOf(dev.child.pid);
  dev.child.kill("SIGINT");
  expect([(await dev.ended).status, children.length > 0]).toEqual([130, true]);
  await expect.poll(() => Promise.all(children.map(isAlive)), { timeout: 30_000 }).not.toContain(true);
});
