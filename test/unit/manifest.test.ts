import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { iconResources } from "../../scripts/apk/icon.ts";
import { appManifest } from "../../scripts/apk/manifest.ts";
import { widgetResources } from "../../scripts/apk/resources.ts";
import { configFor } from "../../scripts/config.ts";
import { solidPng } from "../support/phone.ts";
import { build, write } from "../support/widgets.ts";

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

test.each([
  ["", "1"],
  ['categories: ["home", "keyguard"]', "3"],
  ['categories: ["keyguard"], lockScreen: true', "2"],
  ["categories: []", "1"],
  ["lockScreen: false", "9"],
  ["categories: [], lockScreen: false", "9"],
])("a widget with {%s} has the category flags %s", async (members, flags) => {
  const files = widgetResources([await build(members)], new Map());
  expect(files["res/xml/widgeon_info_probe.xml"]).toContain(`widgetCategory="0x${flags}"`);
});

test("a widget cannot both ask for the lock screen and refuse it", async () => {
  const widget = await build('categories: ["home", "keyguard"], lockScreen: false');
  expect(() => widgetResources([widget], new Map())).toThrow(/"probe" has lockScreen: false.*"keyguard".*remove one/);
});

test.each([
  ["text", Buffer.from("<svg/>")],
  ["cut short", solidPng(48, 48, [0, 0, 0]).subarray(0, 60)],
  ["empty", Buffer.alloc(0)],
])("an icon that is %s is refused", async (_, content) => {
  const file = join(dirname(await write("", { "icon.png": content })), "icon.png");
  await expect(iconResources(file)).rejects.toThrow(/icon\.png is not a whole PNG or WebP picture; export it again/);
});
