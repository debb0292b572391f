import { enum as enumOf, type ZodMiniType } from "zod/mini";
import type { DataEntry } from "../data/entry.ts";
import { sourceEntry } from "../data/source.ts";
import type { Opening } from "../effects/effect.ts";
import type { Subscription } from "../subscriptions/subscription.ts";

export type BluetoothState = "on" | "off" | "unavailable";

export interface ToggleBluetooth extends Opening {
  readonly type: "toggleBluetooth";
}

/** The adapter's state, as an entry of `data`. */
export function bluetooth(): DataEntry<BluetoothState> {
  return sourceEntry("bluetooth");
}

/** Fires with the adapter's state as `value`: at once, and whenever it is found to have changed. */
export function onBluetooth<const Action extends object>(
  action: Action,
): Subscription<Action & { value: BluetoothState }> {
  return { type: "source", name: "bluetooth", action };
}

/** The schema of an `onBluetooth` action's `value`. */
export function bluetoothState(): ZodMiniType<BluetoothState> {
  return enumOf(["on", "off", "unavailable"]);
}

/**
 * Switches Bluetooth on Android 12. From Android 13 apps may not, so it opens the system's dialog to turn it on, or
 * Bluetooth's settings to turn it off. It asks for the permission first if need be.
 */
export function toggleBluetooth(): ToggleBluetooth {
  return { type: "toggleBluetooth", opens: true };
}
