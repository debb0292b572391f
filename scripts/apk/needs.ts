import type { BuiltWidget } from "../bundle/widget.ts";
import { NEEDS } from "../capabilities/list.ts";

/** The names of what an APK with these widgets must declare. */
export function needsOf(widgets: readonly BuiltWidget[]): Set<string> {
  const needed = [...NEEDS].filter(([name, { files = [], when }]) =>
    widgets.some(
      (widget) =>
        files.some((file) => widget.bundle.uses.has(file)) ||
        when?.(widget) ||
        widget.description.permissions.some((permission) => permission === name),
    ),
  );
  return new Set(needed.map(([name]) => name));
}
