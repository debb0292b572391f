import { expect, test } from "vitest";
import { findMixes } from "../../scripts/apk/find-mixes.ts";
import { mixName, mixResources } from "../../scripts/apk/mixes.ts";

const namesIn = (source: string) => findMixes([source]).map((color) => mixName(color)!.replace("widgeon_mix_", ""));

test.each([
  ['<Text color="primary" opacity={0.5} />', []],
  ['{ day: "#fff", night: "#000" }; { color: "#123", opacity: 0.5 }', []],
  ['format({ day: "numeric", month: "long" }, "primary")', []],
  ['color={{ color: "onSurface", opacity: 0.6 }}', ["onsurface153_onsurface153"]],
  [`{\n  // Faint, {at first}\n  "opacity": .2,\n  color: 'outline',\n}`, ["outline51_outline51"]],
  ['{ color: s.on ? "outline" : "error", opacity: 0.2 }', ["outline51_outline51", "error51_error51"]],
  ['const LINE = "outline"; const faint = (color) => ({ color, opacity: 0.2 })', ["outline51_outline51"]],
  [
    '{ day: "transparent", night: { color: "outline", opacity: 0.2 } }',
    ["outline51_outline51", "0_outline51", "onsurface255_onsurface255"],
  ],
  ['{ day: "primary", night: "#000" }', ["primary255_ff000000", "onprimary255_ffffffff"]],
])("the mixes in %s", (source, names) => {
  expect(namesIn(source)).toEqual(names);
});

test("an opacity that is computed gets every twentieth, and each fraction in the source", () => {
  const names = namesIn('const dim = 0.38; ({ color: "surface", opacity: Math.min(1, percent / 100) })');
  expect([names.length, names]).toEqual([22, expect.arrayContaining(["surface97_surface97", "surface13_surface13"])]);
});

test("a widget that may mix anything gets at most 200 mixes, with those that it writes out among them", () => {
  const roles =
    '["primary", "secondary", "tertiary", "error", "surface", "outline", "onPrimary", "onError", "onSurface", "background"]';
  const names = namesIn(`${roles}; ({ color, opacity }); ({ day, night }); ({ color: "onTertiary", opacity: 0.33 })`);
  expect([names.length > 150, names.length <= 200, names[0]]).toEqual([true, true, "ontertiary84_ontertiary84"]);
});

test("a widget with no mix adds nothing to the APK", () => {
  expect(mixResources(["primary", { day: "#fff", night: "#000" }])).toEqual({});
});
