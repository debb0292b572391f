// Lays reports out as one picture, in dp.
import { displayPath } from "../../paths.ts";
import type { Sheet } from "../../simulator/commands.ts";
import { faultOf, placeOf, summaryOf } from "../print.ts";
import type { CheckCase, CheckReport } from "../report.ts";
import { badge, COLORS, column, flow, onGround, words, type Block } from "./blocks.ts";
import { tile } from "./tile.ts";

const GAP = 24;
const LEGEND_WIDTH = 660;
const OVERVIEW_WIDTH = 1500;
const FITS = ["smallest", "usual", "largest"];

/** Browsers and phones open pictures of this size. A larger sheet is drawn at less than two pixels to the dp. */
const MOST = { pixels: 24_000_000, side: 16_000 };

const WALLPAPERS = { day: ["#b7cdea", "#d5c9e8", "#efd3c4"], night: ["#3c4a73", "#4d406c", "#34566a"] };

/** Every case of one widget: a block for each state, under the legend. */
export function sheetOf(report: CheckReport): Sheet {
  const states = [...new Set(report.cases.map(({ state }) => state))].map((state) => stateBlock(report, state));
  const body = inColumns(states);
  return onPaper(column([heading(report, body.width), body], GAP));
}

/** Of each widget, every state at its usual size and the first case of each finding. */
export function overviewOf(reports: readonly CheckReport[]): Sheet {
  const panels = reports.map((report) => {
    const plain = ({ fit, orientation, night, rightToLeft, fontScale }: CheckCase): boolean =>
      fit === "usual" && orientation === "portrait" && !night && !rightToLeft && fontScale === 1;
    const faulty = report.findings.flatMap(({ marks }) => report.cases[marks[0]?.case ?? -1] ?? []);
    const cases = [...new Set([...report.cases.filter(plain), ...faulty])];
    const grounds = [false, true].flatMap((night) => {
      const tiles = cases.filter((shown) => shown.night === night).map((shown) => tile(report, shown, true));
      return tiles.length > 0 ? wallpaper(flow(tiles, GAP, OVERVIEW_WIDTH), OVERVIEW_WIDTH, night) : [];
    });
    return column([heading(report, OVERVIEW_WIDTH), ...grounds], 8);
  });
  return onPaper(inColumns(panels));
}

/** A row for each of day, right to left and night. The large fonts end the two light rows. */
function stateBlock(report: CheckReport, state: string): Block {
  const own = report.cases.filter((shown) => shown.state === state);
  own.sort((a, b) => FITS.indexOf(a.fit) - FITS.indexOf(b.fit) || b.orientation.localeCompare(a.orientation));
  const large = own.filter(({ fontScale }) => fontScale !== 1);
  const rows = [0, 1, 2].map((row) => {
    const cases = own.filter((shown) => shown.fontScale === 1 && row === (shown.night ? 2 : Number(shown.rightToLeft)));
    const tiles = [...cases, ...large.filter((_, index) => index % 2 === row)].map((shown) => tile(report, shown));
    return flow(tiles, GAP);
  });
  const width = Math.max(...rows.map((row) => row.width));
  const grounds = [
    wallpaper(column(rows.slice(0, 2), GAP), width, false),
    wallpaper(column(rows.slice(2), 0), width, true),
  ];
  return column([words(state, width, 22, COLORS.ink, 700), ...grounds], 8);
}

function wallpaper(block: Block, width: number, night: boolean): Block {
  return onGround({ ...block, width }, WALLPAPERS[night ? "night" : "day"], 20, 16);
}

function heading(report: CheckReport, width: number): Block {
  const room = LEGEND_WIDTH - 40;
  const legend = report.findings.map((finding, index) => {
    const lines = [
      words(`${finding.level === "error" ? "Error" : "Warning"}: ${faultOf(finding)}`, room, 15, COLORS.ink, 700),
      words([placeOf(finding), finding.conditions].filter(Boolean).join(" · "), room, 14, COLORS.quiet),
      words(`Cure: ${finding.cure}`, room, 14),
    ];
    return flow([badge(index + 1, finding.level, 22), column(lines, 1)], 10);
  });
  const title = [
    words(report.widget, width, 32, COLORS.ink, 700),
    words(`${displayPath(report.file)} · ${summaryOf([report])}`, width, 16, COLORS.quiet),
  ];
  return column([column(title, 0), ...(legend.length > 0 ? [flow(legend, 14, width)] : [])], 16);
}

/** In as many columns as make the whole a little wider than it is high. */
function inColumns(blocks: readonly Block[]): Block {
  const width = Math.max(...blocks.map((block) => block.width));
  const count = Math.max(1, Math.round(Math.sqrt((1.3 * column(blocks, GAP).height) / width)));
  const even = blocks.map((block) => ({ ...block, width }));
  return flow(even, 1.5 * GAP, count * (width + 1.5 * GAP));
}

function onPaper(content: Block): Sheet {
  const { width, height, parts } = onGround(content, [COLORS.paper], 32);
  const zoom = Math.min(2, Math.sqrt(MOST.pixels / (width * height)), MOST.side / Math.max(width, height));
  return { width, height, zoom, parts };
}
