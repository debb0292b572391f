import * as is from "../checks.ts";
import { color, toWire, type Color } from "../draw/color.ts";
import { GRAVITY, HORIZONTAL } from "../draw/layouts.ts";
import type { Scope } from "../draw/node.ts";
import { LIMITS } from "../limits.ts";
import type { Op } from "../protocol.ts";

/** The styles that a view can have even when Android supplies its text. */
export interface BasicTextStyle {
  /** Defaults to the colour that goes with the nearest background. */
  readonly color?: Color;
  /** In sp, so it follows the phone's font size. */
  readonly size?: number;
  readonly textAlign?: "start" | "center" | "end";
}

export interface TextStyle extends BasicTextStyle {
  /** A size and a weight from Material's type scale. Defaults to "body". */
  readonly textStyle?: "display" | "headline" | "title" | "body" | "label" | "caption";
  readonly fontWeight?: "light" | "normal" | "medium" | "bold";
  readonly font?: "sans" | "serif" | "mono" | "condensed";
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  /** Longer text ends in an ellipsis. */
  readonly maxLines?: number;
}

export type TextContent = string | number | boolean | null | undefined | readonly TextContent[];

function isTextContent(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isTextContent);
  return value === null || (typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol");
}

export const textContent: is.Check = {
  accepts: isTextContent,
  expected: "strings and numbers; views go in a Row or Column",
};

export const basicTextStyle: is.Checks<BasicTextStyle> = {
  color,
  size: is.between(1, 1000, "sp"),
  textAlign: is.oneOf("start", "center", "end"),
};

export const textStyle: is.Checks<TextStyle> = {
  ...basicTextStyle,
  textStyle: is.oneOf("display", "headline", "title", "body", "label", "caption"),
  fontWeight: is.oneOf("light", "normal", "medium", "bold"),
  font: is.oneOf("sans", "serif", "mono", "condensed"),
  italic: is.flag,
  underline: is.flag,
  strikethrough: is.flag,
  maxLines: is.whole(1, 1000),
};

const SCALE: Readonly<Record<NonNullable<TextStyle["textStyle"]>, TextStyle>> = {
  display: { size: 45 },
  headline: { size: 24 },
  title: { size: 16, fontWeight: "medium" },
  body: {},
  label: { size: 12, fontWeight: "medium" },
  caption: { size: 12 },
};
const FAMILIES = { sans: "sans-serif", serif: "serif", mono: "monospace", condensed: "sans-serif-condensed" };

export function joinText(content: TextContent): string {
  if (typeof content === "string") return content;
  if (typeof content === "number" || typeof content === "bigint") return `${content}`;
  // Not `map` and `join`, which are slower in QuickJS.
  let text = "";
  if (Array.isArray(content))
    for (let index = 0; index < content.length; index++) text += joinText(content[index] as TextContent);
  return text;
}

/** Colour, size and alignment. `inherent` is the colour that the view's layout has already. */
export function basicTextOps(style: BasicTextStyle, content: Color, inherent: Color = "onSurface"): Op[] {
  const ops: Op[] = [];
  const shown = style.color ?? content;
  if (shown !== inherent) ops.push(["textColor", toWire(shown)]);
  if (style.size !== undefined) ops.push(["textSize", style.size]);
  if (style.textAlign !== undefined) ops.push(["gravity", HORIZONTAL[style.textAlign] | GRAVITY.centerVertical]);
  return ops;
}

export function textOps(text: TextContent, style: TextStyle, scope: Scope, inherent?: Color): Op[] {
  const preset = SCALE[style.textStyle ?? "body"];
  const quiet = style.textStyle === "caption" && scope.content === "onSurface";
  const ops = basicTextOps(style, quiet ? "onSurfaceVariant" : scope.content, inherent);
  if (style.size === undefined && preset.size !== undefined) ops.push(["textSize", preset.size]);
  if (style.maxLines !== undefined) ops.push(["maxLines", style.maxLines]);

  // A text that no update can hold is refused here, where its row can still take the blame.
  const whole = joinText(text);
  if (2 * whole.length > LIMITS.parcel) {
    throw new Error(`a text takes ${2 * whole.length} bytes and the limit is ${LIMITS.parcel}; show less of it`);
  }

  // A typeface has no remote setter, so it travels with the text, as spans.
  const weight = style.fontWeight ?? preset.fontWeight;
  const bits =
    (weight === "bold" ? 1 : 0) | (style.italic ? 2 : 0) | (style.underline ? 4 : 0) | (style.strikethrough ? 8 : 0);
  const { font = "sans" } = style;
  const graded = (weight === "light" || weight === "medium") && (font === "sans" || font === "condensed");
  if (graded || font !== "sans" || weight === "normal") {
    ops.push(["text", whole, bits, graded ? `${FAMILIES[font]}-${weight}` : FAMILIES[font]]);
  } else {
    ops.push(bits === 0 ? ["text", whole] : ["text", whole, bits]);
  }
  return ops;
}
