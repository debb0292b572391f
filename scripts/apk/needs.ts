import type { BuiltWidget } from "../bundle/widget.ts";
import { isLocalHost } from "./local-hosts.ts";

/** What an APK declares only if one of its widgets can use it. */
export type Need =
  | "network"
  | "localNetwork"
  | "jobs"
  | "networkJobs"
  | "clock"
  | "locale"
  | "bluetoothEvents"
  | "bluetooth"
  | "notifications"
  | "usage"
  | "apps"
  | "advance";

/** The engine's files that need something. A file is in a bundle only if the widget uses what it exports. */
const NEEDS: Readonly<Record<string, readonly Need[]>> = {
  "capabilities/app-usage.ts": ["usage", "apps"],
  "capabilities/http.ts": ["network", "jobs", "networkJobs"],
  "capabilities/installed-apps.ts": ["apps"],
  "capabilities/open-app.ts": ["apps"],
  "effects/toggle-bluetooth.ts": ["bluetooth"],
  "format.ts": ["clock", "locale"],
  "globals/date.ts": ["clock"],
  "images/app-icon.ts": ["apps"],
  "images/url-image.ts": ["network", "jobs", "networkJobs"],
  "intl/date-time-format.ts": ["clock"],
  "intl/locales.ts": ["locale"],
  "subscriptions/bluetooth.ts": ["bluetooth", "bluetoothEvents"],
  "subscriptions/clock.ts": ["clock"],
  "subscriptions/locale.ts": ["locale"],
  "subscriptions/periodic.ts": ["jobs", "networkJobs"],
  "subscriptions/timers.ts": ["clock"],
  "views/clocks.ts": ["clock", "locale"],
  "views/pagers.ts": ["advance"],
};

export function needsOf(widgets: readonly BuiltWidget[]): Set<Need> {
  return new Set(
    widgets.flatMap(({ bundle, description }) => [
      ...[...bundle.uses].flatMap((file) => NEEDS[file] ?? []),
      ...(bundle.mentions.zone ? (["clock"] as const) : []),
      ...(bundle.mentions.locale ? (["locale"] as const) : []),
      ...(description.cleartextHosts.some(isLocalHost) ? (["localNetwork"] as const) : []),
      ...description.permissions,
    ]),
  );
}
