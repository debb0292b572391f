// Pieces of a sheet that know their size, and ways of putting them together.
import type { Size } from "../../../engine/protocol.ts";
import type { Part } from "../../simulator/commands.ts";
import type { Finding } from "../report.ts";

export interface Block extends Size {
  readonly parts: readonly Part[];
}

export const COLORS = { error: "#d50f25", warning: "#ffb300", ink: "#1b1b1f", quiet: "#55565e", paper: "#ffffff" };

/** Text in lines that keep within `width`. Roboto's letters average less than 0.55 of its size. */
export function words(text: string, width: number, size: number, color = COLORS.ink, weight = 400): Block {
  const most = Math.max(1, Math.floor(width / (size * 0.55)));
  const lines =
    text.replace(/[\p{Cc}\p{Cs}]/gu, " ").match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{${most}}`, "gu")) ?? [];
  const lineHeight = Math.round(size * 1.3);
  const style = { kind: "text", color, size, weight } as const;
  const parts = lines.map((line, index) => ({ ...style, text: line, y: size + index * lineHeight }));
  return { width, height: lines.length * lineHeight, parts };
}

export function badge(number: number, level: Finding["level"], side = 16): Block {
  const size = { width: side, height: side };
  const color = level === "error" ? COLORS.paper : COLORS.ink;
  const text = { text: String(number), color, size: side * 0.64, weight: 700, centred: true };
  const parts: Part[] = [
    { kind: "box", ...size, radius: side / 2, fill: [COLORS[level]], line: { color: COLORS.paper, width: 1 } },
    { kind: "text", ...text, x: side / 2, y: side * 0.73 },
  ];
  return { ...size, parts };
}

export function at(x: number, y: number, { parts }: Block): Part {
  return { kind: "group", x, y, parts };
}

/** From left to right, in as many rows as it takes to keep within `room`. */
export function flow(blocks: readonly Block[], gap: number, room = Infinity): Block {
  let [x, y, width, height] = [0, 0, 0, 0];
  const parts = blocks.map((block) => {
    if (x > 0 && x + block.width > room) [x, y] = [0, height + gap];
    const placed = at(x, y, block);
    [width, height] = [Math.max(width, x + block.width), Math.max(height, y + block.height)];
    x += block.width + gap;
    return placed;
  });
  return { width, height, parts };
}

export function column(blocks: readonly Block[], gap: number): Block {
  return flow(blocks, gap, 0);
}

export function onGround(block: Block, fill: readonly string[], padding: number, radius = 0): Block {
  const size = { width: block.width + 2 * padding, height: block.height + 2 * padding };
  return { ...size, parts: [{ kind: "box", ...size, radius, fill }, at(padding, padding, block)] };
}
