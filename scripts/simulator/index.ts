// `widgeon/simulator`: the verbs of `widgeon/testing`, on real Android views.
import { save } from "../../engine/stored.ts";
import type { NoData, Widget } from "../../engine/widget.ts";
import { bundle as bundleFile } from "../bundle/bundle.ts";
import { describeBundle } from "../bundle/widget.ts";
import { checkOptions, DEFAULT_WORLD, type World } from "../testing/copy.ts";
import { pathOf } from "../testing/engines.ts";
import { removeScratch } from "../toolchain/cache.ts";
import { AndroidCopy, conditionsOf } from "./android-copy.ts";
import { closeSharedJvms, sharedJvm } from "./jvm.ts";
import { Phone } from "./phone.ts";

export type { Pin, Pins } from "../../engine/data/reading.ts";
export type { SourceSettings } from "../capabilities/list.ts";
export type { Duration } from "../duration.ts";
export type { Copy, HttpAnswer, RanEffect, World } from "../testing/copy.ts";
export type { AndroidCopy } from "./android-copy.ts";
export type { IntentDetails, PhoneEvent, Point, ViewNode } from "./commands.ts";

export interface PlaceOptions<State, Settings> extends World<Settings> {
  /** The widget's file. */
  readonly bundle: string | URL;
  /** Takes the place of the state that the copy has once it is placed. */
  readonly state?: State;
  /** The Android level. Defaults to 35. */
  readonly api?: number;
  readonly night?: boolean;
  /** Answers HTTP from the `fixtures.json` beside the widget, and does not wait for `answer`. */
  readonly fixtures?: boolean;
}

/**
 * Places a copy of a widget on a new simulated phone, which takes the place of the last one of that level. The first
 * call starts a JVM, and the first ever fetches the toolchain, so give it time.
 */
export async function place<State, Action, Settings, Data = NoData>(
  widget: Widget<State, Action, Settings, Data>,
  options: PlaceOptions<NoInfer<State>, NoInfer<Settings>>,
): Promise<AndroidCopy<State, Action, Settings, Data>> {
  checkOptions("place", options, ["bundle", "state", "api", "night", "fixtures"]);
  const { bundle, state, api, fixtures, now, size, settings, ...rest } = { ...DEFAULT_WORLD, ...options };
  const built = await describeBundle(await bundleFile(pathOf(bundle)));
  const phone = await Phone.start(sharedJvm(api), [built], { now });
  await phone.do("set", { ...conditionsOf(rest), tracing: true, holdRequests: !fixtures });
  const copy = new AndroidCopy<State, Action, Settings, Data>(phone, built);
  await copy.start({ size, settings }, state === undefined ? null : save(widget, { state, timers: {} }));
  return copy;
}

/** Ends the JVMs and removes their files. Call it from `afterAll`. */
export async function closeSimulator(): Promise<void> {
  await closeSharedJvms();
  removeScratch();
}
