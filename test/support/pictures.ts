// Picture files made for a test.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { packagePath } from "../../scripts/paths.ts";

/** 32 by 16 pixels: red and green above, blue and yellow below. */
export const quarters = (format: "jpg" | "png" | "webp") =>
  readFileSync(packagePath(`test/pictures/quarters.${format}`));

const hex = (digits: string) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const big = (value: number) => hex(value.toString(16).padStart(8, "0"));
const little = (value: number) => big(value).reverse();
const join = (...parts: (Buffer | string)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** gzip's trailer holds the CRC that PNG uses. */
function pngChunk(type: string, data: Buffer) {
  return join(big(data.length), type, data, gzipSync(join(type, data)).subarray(-8, -4).reverse());
}

const exif = (orientation: number) => hex(`4d4d002a 00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`);
const marked = (orientation: number) => join("Exif\0\0", exif(orientation));

function webpWith(data: Buffer) {
  const body = join(
    "WEBPVP8X",
    hex("0a000000 08000000 1f0000 0f0000"),
    quarters("webp").subarray(12),
    "EXIF",
    little(data.length),
    data,
  );
  return join("RIFF", little(body.length), body);
}

const spliced = (file: Buffer, at: number, part: Buffer) => join(file.subarray(0, at), part, file.subarray(at));

/** The quarters with an EXIF orientation, in each of the ways that programs write one. */
export const ORIENTED: Record<string, (orientation: number) => Buffer> = {
  "plain.jpg": (n) => spliced(quarters("jpg"), 2, join(hex("ffe1 0022"), marked(n))),
  "plain.webp": (n) => webpWith(exif(n)),
  "marked.webp": (n) => webpWith(marked(n)),
  "early.png": (n) => spliced(quarters("png"), 33, pngChunk("eXIf", exif(n))),
  "late.png": (n) => spliced(quarters("png"), -12, pngChunk("eXIf", exif(n))),
};

/** A PNG whose header claims this many pixels on each side. */
export function hugePng(side: number) {
  const png = quarters("png");
  return join(png.subarray(0, 8), pngChunk("IHDR", join(big(side), big(side), png.subarray(24, 29))), png.subarray(33));
}

/** One red pixel each. */
export const GIF = join("GIF89a", hex("0100 0100 800000 ff0000 000000 2c 0000 0000 0100 0100 00 02 02 4401 00 3b"));
export const BMP = join(
  "BM",
  hex(`3a000000 00000000 36000000 28000000 01000000 01000000 0100 1800 ${"00".repeat(24)} 0000ff00`),
);

export const icoOf = (png: Buffer) =>
  join(hex("0000 0100 0100 08080000 0100 2000"), little(png.length), little(22), png);
