// The app's own picture as an adaptive icon, which a launcher cuts to its own shape.
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { messageOf, UserError } from "../errors.ts";
import { displayPath, type FileTree } from "../paths.ts";
import { android, ANDROID_NAMESPACE, tag } from "../xml.ts";
import { shapeOf, type Shape } from "./icon-shape.ts";

/** In dp: a layer, the square in its middle that a mask can show, and the circle that every mask shows. */
const [LAYER, VISIBLE, SAFE] = [108, 72, 66];

/** A solid square fills the mask, with a little over so that no seam shows. Any other picture stays whole. */
function sizeOf({ width, height, seeThrough }: Shape): { width: number; height: number } {
  const fills = !seeThrough && Math.abs(width / height - 1) < 0.05;
  const scale = fills ? (VISIBLE + 2) / Math.min(width, height) : SAFE / Math.hypot(width, height);
  return { width: width * scale, height: height * scale };
}

export async function iconResources(file: string, background = "#ffffff"): Promise<FileTree> {
  const picture = await readFile(file);
  let size;
  try {
    size = sizeOf(shapeOf(picture));
  } catch (error) {
    throw new UserError(
      `The icon ${displayPath(file)} is not a whole PNG or WebP picture; export it again (${messageOf(error)})`,
    );
  }
  const margin = (length: number): string => `${((50 * (LAYER - length)) / LAYER).toFixed(2)}%`;
  const [across, down] = [margin(size.width), margin(size.height)];
  const insets = { insetLeft: across, insetRight: across, insetTop: down, insetBottom: down };
  return {
    [`res/drawable-nodpi/widgeon_app_picture${extname(file).toLowerCase()}`]: picture,
    "res/drawable/widgeon_app_icon.xml": tag(
      "adaptive-icon",
      ANDROID_NAMESPACE,
      tag("background", {}, tag("color", android({ color: background }))),
      tag("foreground", {}, tag("inset", android({ drawable: "@drawable/widgeon_app_picture", ...insets }))),
    ),
  };
}
