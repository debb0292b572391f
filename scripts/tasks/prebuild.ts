// `npm pack` runs this, so that the package's users compile no Kotlin and wait for no R8.
import { cp, readdir, rm } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { packagePath } from "../paths.ts";
import { PREBUILT } from "../toolchain/cache.ts";
import { compile, LINKER, RUNTIME, SIGNER, SIMULATOR } from "../toolchain/kotlin.ts";
import { relocatedRuntime } from "../toolchain/self-contained.ts";
import { shrinkRuntime } from "../toolchain/shrink.ts";

export async function main(): Promise<void> {
  const jars = await Promise.all([RUNTIME, SIMULATOR, LINKER, SIGNER].map(compile));
  const dex = (
    await Promise.all([shrinkRuntime("dex", true), shrinkRuntime("dex", false), shrinkRuntime("dex", false, false)])
  ).map(({ code }) => code);
  const library = [(await shrinkRuntime("library", false)).code, await relocatedRuntime()];
  const folders = new Map([...jars, ...dex, ...library].map((file) => [basename(dirname(file)), dirname(file)]));

  for (const [name, folder] of folders)
    if (folder !== packagePath(PREBUILT, name)) await cp(folder, packagePath(PREBUILT, name), { recursive: true });
  for (const name of await readdir(packagePath(PREBUILT)))
    if (!folders.has(name)) await rm(packagePath(PREBUILT, name), { recursive: true });
}
