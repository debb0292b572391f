import { expect, test } from "vitest";
import { appManifest } from "../../scripts/apk/manifest.ts";
import { configFor } from "../../scripts/config.ts";
import { build } from "../support/widgets.ts";

async function manifestWith(config: object) {
  const widgets = [await build("", "", { "widgeon.config.json": JSON.stringify({ id: "com.example.a", ...config }) })];
  return appManifest(widgets, await configFor(widgets), false);
}

test("an app targets API 36, or 37 if its configuration says so", async () => {
  expect(await manifestWith({})).toContain('targetSdkVersion="36"');
  expect(await manifestWith({ targetSdk: 37 })).toContain('targetSdkVersion="37"');
});

test.each([35, 38, 36.5, "37"])("targetSdk %j is refused with the choices", async (targetSdk) => {
  await expect(manifestWith({ targetSdk })).rejects.toThrow(/config\.targetSdk.*36.*37/);
});
