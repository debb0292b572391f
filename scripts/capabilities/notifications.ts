import type { Capability } from "./capability.ts";

export const notifications = { needs: { notifications: { permission: "POST_NOTIFICATIONS" } } } satisfies Capability;
