// The check that debug builds can run on themselves. `SelfCheck.kt` is the other side.
import { bundle } from "../bundle/bundle.ts";
import { packagePath } from "../paths.ts";

export interface Finding {
  readonly name: string;
  readonly ok: boolean;
  /** What was seen, or why it failed. */
  readonly text: string;
}

export const CHECK_WIDGET = packagePath("scripts/device/check-widget.tsx");

let code: Promise<string> | undefined;

/** What a debug APK carries for it. */
export async function selfCheckAssets(): Promise<Record<string, string>> {
  code ??= bundle(CHECK_WIDGET).then((built) => built.code);
  return { "assets/widgeon/self-check/widget.js": await code };
}
