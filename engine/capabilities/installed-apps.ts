import { array, object, string, type ZodMiniType } from "zod/mini";
import { encodeReply, type Asking } from "../effects/effect.ts";

export interface App {
  id: string;
  name: string;
}

export interface InstalledApps<Reply> extends Asking<Reply, App[]> {
  readonly type: "installedApps";
}

/** Answers with the apps that have a launcher icon, by name. */
export function installedApps<const Reply extends object>(reply: Reply): InstalledApps<Reply> {
  return { type: "installedApps", reply: encodeReply("installedApps", reply) };
}

/** The schema of an `installedApps` reply's `value`. */
export function installedAppsReply(): ZodMiniType<App[]> {
  return array(object({ id: string(), name: string() }));
}
