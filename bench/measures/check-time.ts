// The whole of `widgeon check`, on the example that has the most cases.
import { join } from "node:path";
import { packagePath } from "../../scripts/paths.ts";
import { scratchFolder } from "../../scripts/toolchain/cache.ts";
import { run } from "../../scripts/toolchain/process.ts";
import { medianOf, type Figure, type Measure } from "../measure.ts";

export const checkTime: Measure = {
  title: "widgeon check",
  targets: {
    check: { title: "Check, weather example", unit: "ms", atMost: 20_000 },
    checkWithSheet: { title: "The same, with its sheet", unit: "ms", atMost: 20_000 },
  },

  async run({ quick }) {
    const args = [packagePath("scripts/widgeon.mjs"), "check", packagePath("examples/weather/widget.tsx")];
    const timed = async (...more: string[]): Promise<Figure> => {
      const times: number[] = [];
      for (let round = 0; round < (quick ? 1 : 5); round++) {
        const began = performance.now();
        await run("widgeon check", process.execPath, [...args, ...more]);
        times.push(performance.now() - began);
      }
      return medianOf(times);
    };
    // The first may have to fill the cache.
    await run("widgeon check", process.execPath, args);
    const sheet = join(scratchFolder(), "sheet.png");
    return { figures: { check: await timed(), checkWithSheet: await timed("--sheet", sheet) }, series: [] };
  },
};
