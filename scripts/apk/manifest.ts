import { resourceName, type BuiltWidget } from "../bundle/widget.ts";
import type { AppConfig } from "../config.ts";
import { VERSIONS } from "../toolchain/kits.ts";
import { android, ANDROID_NAMESPACE, tag, type Attributes } from "../xml.ts";
import { needsOf, type Need } from "./needs.ts";
import { receiverClass } from "./receivers.ts";

const RUNTIME = "dev.widgeon.runtime";
export const SETTINGS_ACTIVITY = `${RUNTIME}.screens.SettingsActivity`;

const PERMISSIONS: Readonly<Partial<Record<Need, string>>> = {
  network: "INTERNET",
  localNetwork: "ACCESS_LOCAL_NETWORK",
  // Android keeps a job across a reboot only for an app that has this.
  jobs: "RECEIVE_BOOT_COMPLETED",
  networkJobs: "ACCESS_NETWORK_STATE",
  bluetooth: "BLUETOOTH_CONNECT",
  notifications: "POST_NOTIFICATIONS",
  usage: "PACKAGE_USAGE_STATS",
};

function named(element: string, name: string, attributes: Attributes = {}, ...children: string[]): string {
  return tag(element, android({ name, ...attributes }), ...children);
}

function filter(...actions: string[]): string {
  return tag("intent-filter", {}, ...actions.map((action) => named("action", action)));
}

const LAUNCHABLE = [
  named("action", "android.intent.action.MAIN"),
  named("category", "android.intent.category.LAUNCHER"),
];

/** The runtime enables these while the app has a placed copy. */
function systemReceiver(name: string, exported: boolean, ...actions: string[]): string {
  return named("receiver", `${RUNTIME}.watch.${name}`, { enabled: false, exported }, filter(...actions));
}

const COMPONENTS: Readonly<Partial<Record<Need, string>>> = {
  jobs: named("service", `${RUNTIME}.watch.WidgeonJobService`, {
    exported: false,
    permission: "android.permission.BIND_JOB_SERVICE",
  }),
  clock: systemReceiver(
    "ClockReceiver",
    false,
    "android.intent.action.TIME_SET",
    "android.intent.action.TIMEZONE_CHANGED",
  ),
  locale: systemReceiver("LocaleReceiver", false, "android.intent.action.LOCALE_CHANGED"),
  bluetoothEvents: systemReceiver(
    "BluetoothReceiver",
    true,
    "android.bluetooth.device.action.ACL_CONNECTED",
    "android.bluetooth.device.action.ACL_DISCONNECTED",
  ),
};

function provider({ description: { name } }: BuiltWidget, enabled: string | undefined): string {
  const resource = resourceName(name);
  return named(
    "receiver",
    receiverClass(name),
    { enabled, exported: false, label: `@string/widgeon_label_${resource}` },
    filter("android.appwidget.action.APPWIDGET_UPDATE"),
    named("meta-data", "android.appwidget.provider", { resource: `@xml/widgeon_info_${resource}` }),
  );
}

/** A library does not know the `targetSdk` of the app that it will be part of. */
function declarations(
  widgets: readonly BuiltWidget[],
  { enabled, targetSdk = Infinity }: { enabled?: string; targetSdk?: number },
): { outside: string[]; inside: string[] } {
  // Below 37 an app has the local network without asking, unless it declares the permission.
  const needs = [...needsOf(widgets)].filter((need) => need !== "localNetwork" || targetSdk >= 37).sort();
  const invisible = { exported: false, theme: "@style/Widgeon.Invisible", taskAffinity: "", excludeFromRecents: true };
  const settings = { exported: false, theme: "@style/Widgeon.Screen", windowSoftInputMode: "adjustResize" };
  return {
    outside: [
      ...needs.flatMap((need) =>
        PERMISSIONS[need] ? named("uses-permission", `android.permission.${PERMISSIONS[need]}`) : [],
      ),
      needs.includes("apps") ? tag("queries", {}, tag("intent", {}, ...LAUNCHABLE)) : "",
    ],
    inside: [
      ...widgets.map((widget) => provider(widget, enabled)),
      named("activity", `${RUNTIME}.screens.TapActivity`, {
        ...invisible,
        configChanges: "orientation|screenSize|screenLayout|smallestScreenSize|uiMode",
      }),
      // Launchers open it through the system, so it need not be open to other apps.
      widgets.some(({ description }) => description.settings) ? named("activity", SETTINGS_ACTIVITY, settings) : "",
      ...needs.flatMap((need) => COMPONENTS[need] ?? []),
    ],
  };
}

export function cleartextHosts(widgets: readonly BuiltWidget[]): string[] {
  return [...new Set(widgets.flatMap(({ description }) => description.cleartextHosts))].sort();
}

/** The manifest of an app that holds nothing but these widgets. */
export function appManifest(widgets: readonly BuiltWidget[], config: AppConfig, debug: boolean): string {
  const { outside, inside } = declarations(widgets, { targetSdk: config.targetSdk });
  const application = android({
    label: "@string/widgeon_app_name",
    icon: config.icon ? "@drawable/widgeon_app_icon" : "@drawable/widgeon_icon",
    dataExtractionRules: "@xml/widgeon_backup",
    supportsRtl: true,
    extractNativeLibs: false,
    debuggable: debug || undefined,
    networkSecurityConfig: cleartextHosts(widgets).length > 0 ? "@xml/widgeon_network" : undefined,
  });
  // Only the shell holds this permission.
  const fromAdb = { authorities: `${config.id}.widgeon`, exported: true, permission: "android.permission.DUMP" };
  const list = { exported: true, theme: "@style/Widgeon.Screen" };
  return tag(
    "manifest",
    {
      ...ANDROID_NAMESPACE,
      package: config.id,
      ...android({ versionCode: config.versionCode, versionName: config.version }),
    },
    tag("uses-sdk", android({ minSdkVersion: VERSIONS.minSdk, targetSdkVersion: config.targetSdk })),
    ...outside,
    tag(
      "application",
      application,
      ...inside,
      debug ? named("provider", `${RUNTIME}.debug.DevProvider`, fromAdb) : "",
      debug ? named("activity", `${RUNTIME}.debug.CheckActivity`, { ...list, exported: false }) : "",
      named("activity", `${RUNTIME}.screens.WidgetListActivity`, list, tag("intent-filter", {}, ...LAUNCHABLE)),
    ),
  );
}

/** The manifest entries that an app's build merges with its own. An AAR's names itself, and a generated one must not. */
export function libraryManifest(widgets: readonly BuiltWidget[], forAar: boolean): string {
  // The app may run on older phones, where its widgets are switched off.
  const { outside, inside } = declarations(widgets, { enabled: "@bool/widgeon_supported" });
  const own = "${applicationId}.WIDGEON_BROADCAST";
  const levels = android({ minSdkVersion: VERSIONS.libraryMinSdk, targetSdkVersion: VERSIONS.targetSdk });
  return tag(
    "manifest",
    { ...ANDROID_NAMESPACE, package: forAar ? "dev.widgeon.widgets" : undefined },
    forAar ? tag("uses-sdk", levels) : "",
    named("permission", own, { protectionLevel: "signature" }),
    named("uses-permission", own),
    ...outside,
    tag("application", {}, ...inside),
  );
}
