// Path data as points, for cutting it up. It reads what svgo writes, in which every command is absolute.

export type Point = readonly [x: number, y: number];

export interface Segment {
  /** Its command with the numbers, which means the same whatever comes before it. */
  readonly text: string;
  readonly end: Point;
  /** Points whose bounding box holds all of it. */
  readonly hull: readonly Point[];
}

export interface Contour {
  readonly start: Point;
  readonly segments: Segment[];
  closed: boolean;
}

const ARGUMENTS: Readonly<Record<string, number>> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7 };

export function numbersIn(list: string): number[] {
  return (list.match(/-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?/gi) ?? []).map(Number);
}

function written(command: string, numbers: readonly number[]): string {
  return command + numbers.map((number) => Number(number.toFixed(6))).join(" ");
}

export function curve(command: "L" | "C" | "Q", from: Point, ...points: [...Point[], Point]): Segment {
  return { text: written(command, points.flat()), end: points.at(-1) ?? from, hull: [from, ...points] };
}

function arc(from: Point, numbers: readonly number[], end: Point): Segment {
  const [rx = 0, ry = 0, , large] = numbers.map(Math.abs);
  if (rx === 0 || ry === 0) return curve("L", from, end);
  // A small arc of a circle stays within half its chord of the chord's middle. An ellipse is a stretched circle.
  const small = (Math.hypot(end[0] - from[0], end[1] - from[1]) / 2) * Math.max(rx / ry, ry / rx);
  const reach = large ? 2 * Math.max(rx, ry, small) : small;
  const [x, y] = [(from[0] + end[0]) / 2, (from[1] + end[1]) / 2];
  const hull = [-reach, reach].map((offset): Point => [x + offset, y + offset]);
  return { text: written("A", numbers), end, hull };
}

function segmentOf(command: string, numbers: readonly number[], from: Point, previous: Segment | undefined): Segment {
  const point = (index: number): Point => [numbers[index] ?? 0, numbers[index + 1] ?? 0];
  /** The control point that a short curve leaves out: the mirror image of the one before. */
  const implied = (kind: string): Point => {
    const [x, y] = (previous?.text.startsWith(kind) ? previous.hull.at(-2) : undefined) ?? from;
    return [2 * from[0] - x, 2 * from[1] - y];
  };
  if (command === "H") return curve("L", from, [point(0)[0], from[1]]);
  if (command === "V") return curve("L", from, [from[0], point(0)[0]]);
  if (command === "C") return curve("C", from, point(0), point(2), point(4));
  if (command === "S") return curve("C", from, implied("C"), point(0), point(2));
  if (command === "Q") return curve("Q", from, point(0), point(2));
  if (command === "T") return curve("Q", from, implied("Q"), point(0));
  return command === "A" ? arc(from, numbers, point(5)) : curve("L", from, point(0));
}

export function readOutline(data: string): Contour[] {
  const contours: Contour[] = [];
  let contour: Contour = { start: [0, 0], segments: [], closed: false };
  const begin = (start: Point): void => void contours.push((contour = { start, segments: [], closed: false }));
  for (const [, command = "", list = ""] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    if (command.toUpperCase() === "Z") {
      contour.closed = true;
      continue;
    }
    const count = ARGUMENTS[command];
    if (count === undefined) throw new Error(`a long path has the command "${command}", which cannot be cut up`);
    const numbers = numbersIn(list);
    if (command === "M") begin([numbers.shift() ?? 0, numbers.shift() ?? 0]);
    else if (contour.closed) begin(contour.start);
    for (let index = 0; index < numbers.length; index += count) {
      const previous = contour.segments.at(-1);
      const from = previous?.end ?? contour.start;
      contour.segments.push(segmentOf(command, numbers.slice(index, index + count), from, previous));
    }
  }
  return contours;
}

export function writeOutline(contours: readonly Contour[]): string {
  return contours
    .map(
      ({ start, segments, closed }) =>
        written("M", start) + segments.map(({ text }) => text).join("") + (closed ? "Z" : ""),
    )
    .join("");
}
