// Builds an AAR into an app as the app's own build would: Google's manifest merger, aapt2, the compilers and R8.
import { unzipSync } from "fflate";
import { cpSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { compileResources, linkResources } from "../../scripts/apk/link.ts";
import { packagePath, writeTree } from "../../scripts/paths.ts";
import { scratchFolder } from "../../scripts/toolchain/cache.ts";
import { jdk, runJava } from "../../scripts/toolchain/jdk.ts";
import { jarsOf, KITS, VERSIONS } from "../../scripts/toolchain/kits.ts";
import type { Kit } from "../../scripts/toolchain/maven.ts";
import { run } from "../../scripts/toolchain/process.ts";

const MERGER = {
  name: "manifest-merger",
  title: "the manifest merger",
  artifacts: ["com.android.tools.build:manifest-merger:32.5.3"],
  transitive: true,
};

/** A receiver that uses the rest of the API, from Java, and logs what it was told. */
const JAVA_CALLER = `package dev.widgeon.sample;
  import dev.widgeon.runtime.*;
  public class FromJava extends android.content.BroadcastReceiver {
    public void onReceive(android.content.Context context, android.content.Intent intent) {
      if (!Widgeon.isSupported()) return;
      WidgetHandle counter = Widgeon.widget(context, "counter");
      int[] copies = counter.copies();
      counter.refresh().thenCompose(ignored -> counter.state(copies[0]))
        .thenAccept((String state) -> android.util.Log.i("Widgeon", copies.length + " placed, with " + state));
    }
  }`;

/** Uses what only Kotlin's metadata tells a compiler, and the app's own Kotlin libraries. */
const KOTLIN_CALLER = `package dev.widgeon.sample
  import android.content.*
  import dev.widgeon.runtime.Widgeon
  import kotlinx.coroutines.*
  class FromKotlin : BroadcastReceiver() {
    override fun onReceive(context: Context, intent: Intent) {
      if (!Widgeon.isSupported) return
      val version = runBlocking { async { KotlinVersion.CURRENT }.await() }
      Widgeon.widget(context, name = "counter").state().thenAccept { android.util.Log.i("Widgeon", "Kotlin $version read $it") }
    }
  }`;

const receiver = (name: string) => `<receiver android:name=".${name}" android:exported="false">
  <intent-filter><action android:name="android.intent.action.LOCALE_CHANGED" /></intent-filter></receiver>`;

export interface HostTools {
  /** With a Kotlin compiler the app is android/app. With none it is only the receiver in Java. */
  kotlin?: Kit;
  r8: Kit;
  libraries: string[];
  /** The app's own keep rules. */
  rules?: string;
}

export async function buildHost(aar: string, { kotlin, r8, libraries, rules = "" }: HostTools) {
  const folder = scratchFolder();
  const at = (path: string) => join(folder, path);
  await writeTree(at("aar"), unzipSync(readFileSync(aar)));
  cpSync(packagePath("android/app/src/main/res"), at("res"), { recursive: true });
  cpSync(at("aar/assets"), at("assets"), { recursive: true });

  const own = readFileSync(packagePath("android/app/src/main/AndroidManifest.xml"), "utf8")
    .replace("<manifest ", `<manifest package="dev.widgeon.sample" `)
    .replace("</application>", `${receiver("FromJava")}$&`)
    .replace(/<activity[^]*<\/activity>/, kotlin ? `$&${receiver("FromKotlin")}` : "");
  await writeTree(folder, {
    "main.xml": own,
    "FromJava.java": JAVA_CALLER,
    "FromKotlin.kt": KOTLIN_CALLER,
    "app.pro": rules,
  });
  await runJava("Merging", await jarsOf(MERGER), [
    ...["com.android.manifmerger.Merger", "--main", at("main.xml"), "--libs", at("aar/AndroidManifest.xml")],
    // An app that also runs on old phones.
    ...["--property", "MIN_SDK_VERSION=24", "--property", `TARGET_SDK_VERSION=${VERSIONS.targetSdk}`],
    ...["--out", at("AndroidManifest.xml")],
  ]);
  const resources = [await compileResources(folder), await compileResources(at("aar"))];
  const apk = await linkResources(folder, resources, ["--java", "generated", "--proguard", "manifest.pro"]);

  const [framework, { home }] = [await jarsOf(KITS.framework), await jdk()];
  const paths = ["-cp", [at("classes"), at("aar/classes.jar"), ...libraries, ...framework].join(delimiter)];
  await run("javac", join(home, "bin/javac"), [
    ...["--release", "17", ...paths, "-d", at("classes")],
    ...[at("generated/dev/widgeon/sample/R.java"), at("FromJava.java")],
  ]);
  if (kotlin) {
    await runJava("kotlinc", await jarsOf(kotlin), [
      ...["org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", "-no-stdlib", "-no-reflect", "-Werror", ...paths],
      // Lambdas become classes on the way to dex. An older R8 that writes class files renames the other kind wrongly.
      ...["-Xlambdas=class", "-Xsam-conversions=class"],
      ...["-d", at("classes"), packagePath("android/app/src/main/kotlin"), at("FromKotlin.kt")],
    ]);
  }
  await run("jar", join(home, "bin/jar"), ["cf", at("app.jar"), "-C", at("classes"), "."]);

  // R8 also reads the keep rules that the libraries' jars carry, and refuses a class that comes twice.
  const program = [at("app.jar"), at("aar/classes.jar"), ...libraries];
  const platform = [home, ...framework].flatMap((path) => ["--lib", path]);
  await runJava("R8", await jarsOf(r8), [
    ...["com.android.tools.r8.R8", "--release", "--classfile", "--no-desugaring", "--output", at("shrunk.jar")],
    ...["aar/proguard.txt", "manifest.pro", "app.pro"].flatMap((name) => ["--pg-conf", at(name)]),
    ...platform,
    ...program,
  ]);
  return {
    manifest: readFileSync(at("AndroidManifest.xml"), "utf8"),
    installed: { apk, code: [at("shrunk.jar")], libraries: [] },
    /** Makes the dex of a debug build, and gives what D8 printed. */
    dex: async () =>
      runJava("D8", await jarsOf(r8), [
        ...["com.android.tools.r8.D8", "--min-api", "24", "--output", at("dex.zip")],
        ...platform,
        ...program,
      ]),
  };
}
