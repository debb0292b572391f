import { expect, test } from "vitest";
import { place } from "widgeon/testing";
import widget from "./widget.tsx";

test("counts a glass", async () => {
  // With `bundle`, the test runs the real bundle in QuickJS, as a phone does.
  const copy = await place(widget, { bundle: new URL("./widget.tsx", import.meta.url) });
  await copy.tap("Drink");
  expect(copy.texts).toContain("1");
});
