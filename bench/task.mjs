import { launch } from "../scripts/setup.mjs";

void launch("bench/main.ts", process.argv.slice(2));
