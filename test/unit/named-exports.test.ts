// A bundle reads only the engine's files that a widget names. However it names them, it must get them.
import { expect, test } from "vitest";
import { bundle } from "../../scripts/bundle/bundle.ts";
import { describeBundle, previewLayouts } from "../../scripts/bundle/widget.ts";
import { write } from "../support/widgets.ts";

const widget = (
  imports: string,
  view: string,
) => `import { defineWidget } from "widgeon"; import * as z from "zod/mini";
${imports}
export default defineWidget({ name: "probe", state: z.any(), action: z.any(), initial: 0, reduce: (s) => s, view: () => ${view} });`;

test.each([
  ["under another name", 'import { /* } */ Text as T } from "widgeon";', "<T>shown</T>"],
  [
    "from a namespace, by a computed name",
    'import * as all from "widgeon"; const T = all["txeT".split("").reverse().join("")];',
    "<T>shown</T>",
  ],
  ["through a file that passes all on", 'import { Text } from "./all.ts";', "<Text>shown</Text>"],
  ["through a file that passes one on", 'import { T } from "./one.ts";', "<T>shown</T>"],
  ["with require", 'const T = require("widgeon")["Te" + "xt".trim()];', "<T>shown</T>"],
  ["with a key after a spread", 'import { Text } from "widgeon";', '<Text {...{ size: 12 }} key="a">shown</Text>'],
])("a view imported %s is drawn", async (_, imports, view) => {
  const beside = { "all.ts": 'export * from "widgeon";', "one.ts": 'export { Text as T } from "widgeon";' };
  const built = await describeBundle(await bundle(await write(widget(imports, view), beside)));
  expect(JSON.stringify(await previewLayouts(built))).toContain("shown");
});

test("a name that the package lacks is reported with the package's name", async () => {
  const file = await write(widget('import { Txet } from "widgeon";', "<Txet />"));
  await expect(bundle(file)).rejects.toThrow('No matching export in "widgeon" for import "Txet"');
});
