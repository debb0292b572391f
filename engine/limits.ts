/** What the engine refuses. `docs/limits.md` gives these with the runtime's own. */
export const LIMITS = {
  /** Characters of stored JSON. */
  state: 1_000_000,
  /** Characters of an action's JSON, which travels in a URI. */
  action: 8_000,
  /** Bytes of an update, of which a text takes two for each character. The runtime measures the whole. */
  parcel: 450_000,
  depth: 64,
  views: 10_000,
  effects: 50,
  subscriptions: 100,
  logLines: 200,
  logLine: 4_000,
} as const;
