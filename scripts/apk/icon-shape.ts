// What the start of a picture's file says about its shape. None of it needs the picture to be decoded.
import { inflateSync } from "node:zlib";

export interface Shape {
  readonly width: number;
  readonly height: number;
  /** Whether the background shows: in a PNG at its first corner, and in a WebP anywhere. */
  readonly seeThrough: boolean;
}

/** Throws if the file is damaged, or is no picture. */
export function shapeOf(file: Buffer): Shape {
  if (file.toString("latin1", 1, 4) === "PNG") return pngShape(file);
  if (file.toString("latin1", 8, 12) === "WEBP") return webpShape(file);
  // Android goes by a file's content, so a JPEG under another name works too. It is taken to be square.
  if (file.toString("hex", 0, 3) === "ffd8ff") return { width: 1, height: 1, seeThrough: false };
  throw new Error("it does not start as one");
}

function pngShape(file: Buffer): Shape {
  const chunks: Record<string, Buffer[]> = {};
  for (let at = 8; !chunks.IEND; at += 12 + file.readUInt32BE(at))
    (chunks[file.toString("latin1", at + 4, at + 8)] ??= []).push(
      file.subarray(at + 8, at + 8 + file.readUInt32BE(at)),
    );

  // Every filter leaves the first pixel as it is, after the byte that names the filter.
  const pixel = inflateSync(Buffer.concat(chunks.IDAT ?? [])).subarray(1);
  const [depth, colorType] = [file.readUInt8(24), file.readUInt8(25)];
  const sample = (index: number): number =>
    depth === 16 ? pixel.readUInt16BE(2 * index) : pixel.readUInt8(index) >> (8 - depth);
  const [clear] = chunks.tRNS ?? [];
  const [PALETTE, GREY_ALPHA, RGB_ALPHA] = [3, 4, 6];

  let seeThrough = false;
  if (colorType === GREY_ALPHA || colorType === RGB_ALPHA)
    seeThrough = sample(colorType === GREY_ALPHA ? 1 : 3) < 2 ** (depth - 1);
  else if (colorType === PALETTE) seeThrough = (clear?.[sample(0)] ?? 255) < 128;
  // Otherwise the file may name one colour that is clear.
  else if (clear)
    seeThrough = [0, 1, 2].slice(0, clear.length / 2).every((i) => clear.readUInt16BE(2 * i) === sample(i));
  return { width: file.readUInt32BE(16), height: file.readUInt32BE(20), seeThrough };
}

function webpShape(file: Buffer): Shape {
  const kind = file.toString("latin1", 12, 16);
  if (kind === "VP8X") {
    const seeThrough = (file.readUInt8(20) & 0x10) !== 0;
    return { width: file.readUIntLE(24, 3) + 1, height: file.readUIntLE(27, 3) + 1, seeThrough };
  }
  if (kind === "VP8L") {
    const bits = file.readUInt32LE(21);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1, seeThrough: ((bits >> 28) & 1) === 1 };
  }
  return { width: file.readUInt16LE(26) & 0x3fff, height: file.readUInt16LE(28) & 0x3fff, seeThrough: false };
}
