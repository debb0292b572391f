// SVG to Android's VectorDrawable. svgo first reduces the drawing to paths and groups with plain attributes.
import { _collections, optimize, type XastElement, type XastRoot } from "svgo";
import { android, ANDROID_NAMESPACE, MAX_STRING_BYTES, tag, type Attributes } from "../xml.ts";
import { numbersIn } from "./outline.ts";
import { tilesOf } from "./tiles.ts";

export interface VectorDrawable {
  readonly xml: string;
  /** Whether it sets no colour of its own, as icons do, and so should take the colour of the text around it. */
  readonly monochrome: boolean;
}

type Style = Readonly<Record<string, string | undefined>>;

const IGNORED = new Set(["title", "desc", "metadata", "defs", "style"]);
const UNSUPPORTED = ["mask", "filter", "clip-path", "stroke-dasharray"];
const ADVICE = "export it as plain paths, or as a PNG";

export function toVectorDrawable(svg: string): VectorDrawable {
  const root = simplify(svg);
  const { viewBox, width, height } = root.attributes;
  const [left = 0, top = 0, across = parseFloat(width ?? ""), down = parseFloat(height ?? "")] = numbersIn(
    viewBox ?? "",
  );
  if (!(across > 0 && down > 0)) throw new Error('it has no size; add viewBox="0 0 WIDTH HEIGHT"');

  let monochrome = true;
  const paint = (value: string | undefined): string | undefined => {
    if (value === "none" || value === "transparent") return undefined;
    if (value === undefined || value.toLowerCase() === "currentcolor") return "#000000";
    monochrome = false;
    return toColor(value);
  };

  const convert = (element: XastElement, inherited: Style): string => {
    if (IGNORED.has(element.name) || element.name.includes(":") || element.attributes.display === "none") return "";
    const own = element.attributes;
    const unsupported = UNSUPPORTED.find((name) => own[name] !== undefined && own[name] !== "none");
    if (unsupported) throw new Error(`Android's vectors have no ${unsupported}; ${ADVICE}`);
    const style: Style = { ...inherited, ...own, opacity: String(share(inherited.opacity) * share(own.opacity)) };

    const content = ["svg", "g", "a"].includes(element.name)
      ? element.children.map((child) => (child.type === "element" ? convert(child, style) : "")).join("")
      : pathOf(outlineOf(element), pathStyle(style, paint));
    return groupsOf(own.transform ?? "").reduceRight((inner, group) => tag("group", android(group), inner), content);
  };

  const content = tag("group", android({ translateX: -left, translateY: -top }), convert(root, {}));
  const ownWidth = /^[\d.]+(px)?$/.test(width ?? "") ? parseFloat(width ?? "") : across;
  // Android rasterises a vector at its view's size, which by default is this one.
  const scale = Math.min(ownWidth / across, 200 / Math.max(across, down));
  const size = {
    width: `${across * scale}dp`,
    height: `${down * scale}dp`,
    viewportWidth: across,
    viewportHeight: down,
  };
  return { xml: tag("vector", { ...ANDROID_NAMESPACE, ...android(size) }, content), monochrome };
}

function simplify(svg: string): XastElement {
  let tree: XastRoot | undefined;
  optimize(svg, {
    plugins: [
      { name: "inlineStyles", params: { onlyMatchedOnce: false } },
      "convertStyleToAttrs",
      { name: "convertColors", params: { shorthex: false, shortname: false } },
      { name: "convertShapeToPath", params: { convertArcs: true } },
      // Android's parser needs the spaces after an arc's flags that minifiers leave out.
      {
        name: "convertPathData",
        params: { noSpaceAfterFlags: false, applyTransforms: false, floatPrecision: 4, forceAbsolutePath: true },
      },
      { name: "capture", fn: (root) => void (tree = root) },
    ],
  });
  const root = tree?.children.find((child) => child.type === "element");
  if (root?.name !== "svg") throw new Error("it has no <svg> element");
  return root;
}

function outlineOf({ name, attributes }: XastElement): string {
  if (name === "path") return attributes.d ?? "";
  if (name !== "rect") throw new Error(`Android's vectors have no <${name}>; ${ADVICE}`);
  // svgo leaves rounded rectangles alone.
  const [x, y, w, h] = ["x", "y", "width", "height"].map((key) => Number(attributes[key] ?? 0)) as [
    number,
    number,
    number,
    number,
  ];
  if (Number.isNaN(x + y + w + h)) throw new Error(`a <rect> has a size with a unit; ${ADVICE}`);
  const rx = Math.min(parseFloat(attributes.rx ?? attributes.ry ?? "0"), w / 2);
  const ry = Math.min(parseFloat(attributes.ry ?? attributes.rx ?? "0"), h / 2);
  const corner = (toX: number, toY: number): string => `A${rx},${ry} 0 0 1 ${toX},${toY}`;
  return `M${x + rx},${y}H${x + w - rx}${corner(x + w, y + ry)}V${y + h - ry}${corner(x + w - rx, y + h)}H${x + rx}${corner(x, y + h - ry)}V${y + ry}${corner(x + rx, y)}Z`;
}

function pathOf(data: string, look: Attributes): string {
  const path = (pathData: string): string => tag("path", android({ pathData, ...look }));
  if (data.length <= MAX_STRING_BYTES) return path(data);
  const strokeReach = Number(look.strokeWidth ?? 0) * Math.max(1, Number(look.strokeMiterLimit ?? 4) / 2);
  const opaque = [
    [look.fillColor, look.fillAlpha],
    [look.strokeColor, look.strokeAlpha],
  ].every(([color, alpha]) => color === undefined || (alpha === 1 && /^#(ff)?.{6}$/i.test(String(color))));
  return tilesOf(data, strokeReach, opaque)
    .map(({ clip, outline }) => tag("group", {}, tag("clip-path", android({ pathData: clip })), path(outline)))
    .join("");
}

function pathStyle(style: Style, paint: (value: string | undefined) => string | undefined): Attributes {
  const strokeColor = paint(style.stroke ?? "none");
  return {
    fillColor: paint(style.fill),
    fillAlpha: share(style.opacity) * share(style["fill-opacity"]),
    fillType: style["fill-rule"] === "evenodd" ? "evenOdd" : undefined,
    ...(strokeColor && {
      strokeColor,
      strokeAlpha: share(style.opacity) * share(style["stroke-opacity"]),
      strokeWidth: parseFloat(style["stroke-width"] ?? "1"),
      strokeLineCap: style["stroke-linecap"],
      strokeLineJoin: style["stroke-linejoin"],
      strokeMiterLimit: style["stroke-miterlimit"],
    }),
  };
}

function toColor(value: string): string {
  const hex = _collections.colorsNames[value.toLowerCase()] ?? value;
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(hex))
    throw new Error(`it paints with ${value}, and only plain colours work; ${ADVICE}`);
  const digits = hex.length <= 5 ? hex.slice(1).replace(/./g, "$&$&") : hex.slice(1);
  return `#${digits.slice(6)}${digits.slice(0, 6)}`;
}

/** A transform as nested groups, outermost first. */
function groupsOf(transform: string): Attributes[] {
  return [...transform.matchAll(/(\w+)\s*\(([^)]*)\)/g)].map(([, name, list = ""]): Attributes => {
    const [a = 0, b, c = 0, d = 1, e = 0, f = 0] = numbersIn(list);
    if (name === "translate") return { translateX: a, translateY: b ?? 0 };
    if (name === "scale") return { scaleX: a, scaleY: b ?? a };
    if (name === "rotate") return { rotation: a, pivotX: b ?? 0, pivotY: c };
    if (name !== "matrix" || b === undefined || Math.abs(a * c + b * d) > 1e-3)
      throw new Error(`Android's vectors cannot be skewed; ${ADVICE}`);
    const scaleX = Math.hypot(a, b);
    return {
      scaleX,
      scaleY: (a * d - b * c) / scaleX,
      rotation: (Math.atan2(b, a) * 180) / Math.PI,
      translateX: e,
      translateY: f,
    };
  });
}

function share(opacity: string | undefined): number {
  return opacity === undefined ? 1 : parseFloat(opacity) / (opacity.endsWith("%") ? 100 : 1);
}
