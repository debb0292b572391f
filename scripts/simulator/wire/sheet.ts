// A picture for the simulator to draw. Lengths are in dp, and colours are "#rrggbb" or "#aarrggbb".
import type { Size } from "../../../engine/protocol.ts";
import type { Point } from "./views.ts";

export interface Box extends Size {
  readonly radius?: number;
  /** Several colours make a gradient from corner to corner. */
  readonly fill?: readonly string[];
  readonly line?: { readonly color: string; readonly width: number; readonly dashed?: boolean };
}

/** One line, placed by its baseline. */
export interface Lettering {
  readonly text: string;
  readonly size: number;
  readonly color: string;
  readonly weight: number;
  readonly centred?: boolean;
}

export type Part = Partial<Point> &
  (
    | { readonly kind: "group"; readonly parts: readonly Part[] }
    | ({ readonly kind: "box" } & Box)
    | ({ readonly kind: "text" } & Lettering)
    | ({ readonly kind: "picture"; readonly png: string } & Size)
  );

export interface Sheet extends Size {
  /** Pixels to the dp. */
  readonly zoom: number;
  readonly parts: readonly Part[];
}
