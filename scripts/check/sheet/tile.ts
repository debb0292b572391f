// One case on the sheet: its name, its picture, and the marks of its findings.
import type { Part, Point } from "../../simulator/commands.ts";
import { scaleOnSheet } from "../cases.ts";
import { markWithin } from "../marks.ts";
import type { CheckCase, CheckReport } from "../report.ts";
import { at, badge, COLORS, column, flow, words, type Block } from "./blocks.ts";

const LEAST_WIDTH = 132;
const BADGE = 16;

export function tile(report: CheckReport, shown: CheckCase, withState = false): Block {
  const scale = scaleOnSheet(shown);
  const size = { width: shown.size.width * scale, height: shown.size.height * scale };
  const width = Math.max(size.width, LEAST_WIDTH);
  const cells: Part = { kind: "box", ...size, line: { color: "#99808490", width: 1, dashed: true } };
  const image: Part[] = shown.picture ? [{ kind: "picture", ...size, png: shown.picture.toString("base64") }] : [];

  const outlines: Part[] = [];
  const pinned: Part[] = [];
  const taken: Point[] = [];
  const ofWhole: Block[] = [];
  for (const [index, { level, marks }] of report.findings.entries()) {
    const own = marks.filter((mark) => report.cases[mark.case] === shown);
    const places = own.flatMap(({ bounds }) => (bounds ? markWithin(shown.size, bounds) : []));
    const number = badge(index + 1, level, BADGE);
    if (own.length > places.length) ofWhole.push(number);
    for (const [nth, place] of places.entries()) {
      const box = { x: place.x * scale, y: place.y * scale, width: place.width * scale, height: place.height * scale };
      // Errors come first among the findings, and are drawn last.
      outlines.unshift({ kind: "box", ...box, radius: 2, line: { color: COLORS[level], width: 1.5 } });
      if (nth > 0) continue;
      // On the side that is nearer to the widget's edge, where it hides the least.
      const x = box.x > size.width - box.x - box.width + BADGE ? box.x + box.width - 4 : box.x - BADGE + 4;
      const spot = { x, y: Math.max(-6, box.y - BADGE + 4) };
      while (taken.some(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) < BADGE)) spot.y += BADGE / 2;
      taken.push(spot);
      pinned.push(at(spot.x, spot.y, number));
    }
  }
  const picture = { ...size, parts: [cells, ...image, ...outlines, ...pinned] };
  const below = ofWhole.length > 0 ? [flow(ofWhole, 3, width)] : [];
  return column([caption(shown, width, withState), picture, ...below], 6);
}

function caption(shown: CheckCase, width: number, withState: boolean): Block {
  const { state, fit, size, orientation, night, rightToLeft, fontScale } = shown;
  const title = [`${fit} ${size.width}×${size.height}`, scaleOnSheet(shown) < 1 && "half scale"];
  const fonts = fontScale !== 1 && `${Math.round(fontScale * 100)}% fonts`;
  const look = [orientation, night && "night", rightToLeft && "right to left", fonts];
  const ink = night ? "#eceef8" : COLORS.ink;
  const line = (parts: (string | false)[], weight: number): Block => ({
    // These few known words are narrower than most.
    ...words(parts.filter(Boolean).join(", "), width * 1.2, 12, ink, weight),
    width,
  });
  return column([...(withState ? [words(state, width, 14, ink, 700)] : []), line(title, 700), line(look, 400)], 0);
}
