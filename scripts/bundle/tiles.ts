// A path too long for one Android resource string is drawn as tiles, each clipped to its own rectangle. Sharing out its
// contours would fill its holes. So each tile has the whole path, with short cuts wherever the tile cannot show it.
import { MAX_STRING_BYTES } from "../xml.ts";
import { curve, readOutline, writeOutline, type Contour, type Point, type Segment } from "./outline.ts";

export interface Tile {
  readonly clip: string;
  readonly outline: string;
}

type Axis = 0 | 1;
type Range = readonly [least: number, most: number];
type Box = readonly [x: Range, y: Range];

/** How many times a tile may be halved. */
const MAX_DEPTH = 12;

/** Shares of the path's size: about a pixel of a small icon. */
const OVERLAP = 0.01;
const MARGIN = 0.03;

/**
 * `strokeReach` is how far paint can lie from the outline. Android smooths a clip's edge, which leaves a pale seam
 * between tiles, so those that are `opaque` overlap.
 */
export function tilesOf(data: string, strokeReach: number, opaque: boolean): Tile[] {
  const whole = readOutline(data);
  const ends = endsOf(whole);
  const size = Math.max(widthOf(ends, 0), widthOf(ends, 1));
  const overlap = opaque ? (size * OVERLAP) / 2 : 0;
  const margin = size * MARGIN + strokeReach;

  const split = (contours: readonly Contour[], box: Box, depth: number): Tile[] => {
    const outline = writeOutline(contours);
    if (outline.length <= MAX_STRING_BYTES) return outline === "" ? [] : [{ clip: rectangle(box, overlap), outline }];
    const inside = endsOf(contours).filter((end) =>
      box.every(([least, most], axis) => end[axis as Axis] >= least && end[axis as Axis] <= most),
    );
    if (depth === MAX_DEPTH || inside.length === 0) {
      throw new Error(
        `a path of ${data.length} characters is too dense for Android; simplify it, or export it as a PNG`,
      );
    }
    const axis = widthOf(inside, 0) >= widthOf(inside, 1) ? 0 : 1;
    const cut = inside.map((end) => end[axis]).sort((a, b) => a - b)[inside.length >> 1] ?? 0;
    const part = (range: Range): Box => (axis === 0 ? [range, box[1]] : [box[0], range]);
    return [
      ...split(
        shortCut(contours, (point) => point[axis] > cut + margin),
        part([box[axis][0], cut]),
        depth + 1,
      ),
      ...split(
        shortCut(contours, (point) => point[axis] < cut - margin),
        part([cut, box[axis][1]]),
        depth + 1,
      ),
    ];
  };

  const hull = whole.flatMap(({ segments }) => segments.flatMap((segment) => segment.hull));
  const around = (axis: Axis): Range => [rangeOf(hull, axis)[0] - margin, rangeOf(hull, axis)[1] + margin];
  return split(whole, [around(0), around(1)], 0);
}

/**
 * Replaces each run of segments that lies beyond a straight line with one segment, which then lies beyond it too. The
 * path winds around every point on this side as often as before, so both fill rules give what they gave.
 */
function shortCut(contours: readonly Contour[], isBeyond: (point: Point) => boolean): Contour[] {
  return contours.flatMap((contour) => {
    if (contour.segments.every(({ hull }) => hull.every(isBeyond))) return [];
    const segments: Segment[] = [];
    let inRun = false;
    for (const segment of contour.segments) {
      const beyond = segment.hull.every(isBeyond);
      if (beyond && inRun) segments.pop();
      segments.push(beyond ? curve("L", segments.at(-1)?.end ?? contour.start, segment.end) : segment);
      inRun = beyond;
    }
    return [{ ...contour, segments }];
  });
}

function endsOf(contours: readonly Contour[]): Point[] {
  return contours.flatMap(({ segments }) => segments.map(({ end }) => end));
}

function rangeOf(points: readonly Point[], axis: Axis): Range {
  return points.reduce<Range>(
    ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
    [Infinity, -Infinity],
  );
}

function widthOf(points: readonly Point[], axis: Axis): number {
  const [least, most] = rangeOf(points, axis);
  return most - least;
}

function rectangle([[left, right], [top, bottom]]: Box, grow: number): string {
  const [x1, y1, x2, y2] = [left - grow, top - grow, right + grow, bottom + grow].map((edge) => edge.toFixed(6));
  return `M${x1} ${y1}H${x2}V${y2}H${x1}Z`;
}
