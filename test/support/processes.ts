import { tryRun } from "../../scripts/toolchain/process.ts";

export const childrenOf = async (pid) =>
  (await tryRun("pgrep", ["-P", String(pid)])).output.split("\n").filter(Boolean).map(Number);
export const isAlive = (pid) =>
  tryRun("ps", ["-o", "stat=", "-p", String(pid)]).then(({ output }) => /^\s*[^Z\s]/.test(output));
