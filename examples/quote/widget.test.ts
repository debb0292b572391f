import { expect, test } from "vitest";
import { place } from "widgeon/testing";
import quote from "./widget.tsx";

test("loads, and keeps its quote when a tap brings no new one", async () => {
  const copy = await place(quote);
  expect(copy.texts).toEqual(["Loading…"]);
  await copy.answer("http", { body: { quote: "Know thyself.", author: "Delphi" } });
  await copy.tap("Delphi");
  await copy.answer("http", { status: 404 });
  expect(copy.texts).toEqual(["“Know thyself.”", "Could not update. Tap to try again."]);
});
