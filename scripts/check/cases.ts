// The sizes and conditions in which a widget is checked. The figures are those of Google's sizing guide for phones.
import type { Description, Size } from "../../engine/protocol.ts";
import { homeSize } from "../bundle/widget.ts";
import type { CheckCase } from "./report.ts";

export type Fit = CheckCase["fit"];
export type Setting = Pick<CheckCase, "orientation" | "night" | "rightToLeft" | "fontScale">;

const PLAIN: Setting = { orientation: "portrait", night: false, rightToLeft: false, fontScale: 1 };

/** For every size. They are in the order that changes the least from one to the next. */
export const SETTINGS: readonly Setting[] = [
  PLAIN,
  { ...PLAIN, night: true },
  { ...PLAIN, night: true, orientation: "landscape" },
  { ...PLAIN, orientation: "landscape" },
  { ...PLAIN, rightToLeft: true, orientation: "landscape" },
  { ...PLAIN, rightToLeft: true },
];

/** For the usual size. */
export const LARGE_FONTS: readonly Setting[] = [1.3, 2].map((fontScale) => ({ ...PLAIN, fontScale }));

/** A setting's place in a report: by day, by night, right to left and then with large fonts, with portrait first. */
export function rankOf({ orientation, night, rightToLeft, fontScale }: Setting): number {
  return 100 * fontScale + 4 * Number(rightToLeft) + 2 * Number(night) + Number(orientation === "landscape");
}

/** The width of a phone held upright, and the height of one on its side, less the launcher's margins. */
const SCREEN = { width: 396, height: 276 };

/** Each size in portrait, and then in landscape. */
export function sizesOf(description: Description): Record<Fit, readonly [Size, Size]> {
  const { cells, size, minSize, maxSize, resize } = description;
  const [across, down] = [resize === "both" || resize === "horizontal", resize === "both" || resize === "vertical"];
  const least = { width: (across ? minSize : size).width, height: (down ? minSize : size).height };

  const tall = homeSize(description);
  const wide = {
    width: Math.max(size.width, 142 * cells.columns - 15),
    height: Math.max(size.height, 66 * cells.rows - 15),
  };
  // A launcher keeps to `maxSize` only as the person resizes, and so only along a side that can be resized.
  const grown = (usual: Size, columns: number, rows: number, screen: Partial<Size>): Size => {
    const width = Math.min(159 * columns - 12, screen.width ?? Infinity, (across && maxSize?.width) || Infinity);
    const height = Math.min(146 * rows - 16, screen.height ?? Infinity, (down && maxSize?.height) || Infinity);
    return { width: Math.max(usual.width, width), height: Math.max(usual.height, height) };
  };
  const columns = Math.max(cells.columns, across ? 4 : 0);
  const rows = Math.max(cells.rows, down ? 3 : 0);
  const upright = { width: across ? SCREEN.width : tall.width };
  const sideways = { height: down ? SCREEN.height : wide.height };
  return {
    smallest: [least, least],
    usual: [tall, wide],
    largest: [grown(tall, columns, rows, upright), grown(wide, columns, rows, sideways)],
  };
}

/** The largest sizes would take most of a sheet, and have the fewest faults. */
export function scaleOnSheet({ fit, size }: Pick<CheckCase, "fit" | "size">): number {
  return fit === "largest" && (size.width > 320 || size.height > 240) ? 0.5 : 1;
}

export function nameOf({
  state,
  fit,
  size,
  orientation,
  night,
  rightToLeft,
  fontScale,
}: Omit<CheckCase, "name">): string {
  const look = [
    night && "night",
    rightToLeft && "right to left",
    fontScale !== 1 && `${Math.round(fontScale * 100)}% fonts`,
  ];
  return [state, `${fit} (${size.width}×${size.height})`, orientation, ...look].filter(Boolean).join(", ");
}

/** The first of some cases, and how many more there are. */
export function conditionsOf(some: readonly CheckCase[], all: number): string {
  const [first] = some;
  if (first === undefined || some.length === 1) return first?.name ?? "";
  return some.length === all ? "every case" : `${first.name}, and ${some.length - 1} more of the ${all} cases`;
}
