// Compiles the Kotlin under android/, once for each state of its source.
import { writeFile } from "node:fs/promises";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { packagePath } from "../paths.ts";
import { cached, digestFolder, scratchFolder } from "./cache.ts";
import { runJava } from "./jdk.ts";
import { jarsOf, KITS, versionsOf } from "./kits.ts";
import type { Kit } from "./maven.ts";
import { withProgress } from "./progress.ts";

export interface KotlinModule {
  readonly name: string;
  /** The folders of its sources, from the package root. */
  readonly sources: readonly string[];
  readonly kits: readonly Kit[];
  readonly flags?: readonly string[];
  /** Modules whose internals it may use. A module that has any is a test. */
  readonly friends?: readonly KotlinModule[];
}

export const RUNTIME: KotlinModule = {
  name: "runtime",
  sources: ["android/runtime/src/main/kotlin"],
  kits: [KITS.framework, KITS.libraries],
  // An app's compiler refuses a library whose metadata is much newer than itself.
  flags: ["-Xmetadata-version=2.0.0"],
};

export const SIMULATOR: KotlinModule = {
  name: "simulator",
  sources: ["android/simulator/src/main/kotlin"],
  kits: [KITS.framework, KITS.libraries, KITS.robolectric],
};

export const LINKER: KotlinModule = {
  name: "linker",
  sources: ["android/linker/src/main/kotlin"],
  kits: [KITS.libraries, KITS.robolectric],
};

export const SIGNER: KotlinModule = {
  name: "signer",
  sources: ["android/signer/src/main/kotlin"],
  kits: [KITS.buildTools, KITS.libraries],
};

const FLAGS = [
  ...["-no-stdlib", "-no-reflect", "-Werror", "-jvm-target", "17"],
  // Plain classes, as on a phone, in place of the JVM's slow-starting invokedynamic.
  ...["-Xlambdas=class", "-Xsam-conversions=class", "-Xstring-concat=inline"],
];

/** A cached file's folder is named for its content, so that name can stand for it in a key. */
export function identityOf(cachedFile: string): string {
  return basename(dirname(cachedFile));
}

/** The module's jar. */
export async function compile(module: KotlinModule): Promise<string> {
  const sources = module.sources.map((folder) => resolve(packagePath(), folder));
  const friends = await Promise.all((module.friends ?? []).map(compile));
  const flags = [...FLAGS, ...(module.flags ?? [])];
  const key = [
    ...(await Promise.all(sources.map(digestFolder))),
    ...flags,
    ...[KITS.kotlinCompiler, ...module.kits].flatMap(versionsOf),
    ...friends.map(identityOf),
  ];
  const jar = `${module.name}.jar`;
  const folder = await cached(module.name, key, async (out) => {
    const compiler = await jarsOf(KITS.kotlinCompiler);
    const libraries = (await Promise.all(module.kits.map(jarsOf))).flat();
    const args = [
      ...flags,
      friends.length > 0 ? `-Xfriend-paths=${friends.join(",")}` : "-Xexplicit-api=strict",
      ...["-module-name", `widgeon-${module.name}`, "-classpath", [...friends, ...libraries].join(delimiter)],
      ...["-d", join(out, jar), ...sources],
    ];
    // Windows limits the length of a command line.
    const argumentFile = join(scratchFolder(), "arguments");
    await writeFile(argumentFile, args.map((argument) => JSON.stringify(argument)).join("\n"));
    await withProgress(`Compiling the ${module.name}`, () =>
      runJava(`Compiling the ${module.name}`, compiler, [
        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
        `@${argumentFile}`,
      ]),
    );
  });
  return join(folder, jar);
}
