import type { Event } from "../../engine/protocol.ts";
import { sourceNamed } from "../capabilities/list.ts";
import type { RanEffect } from "./copy.ts";

/** Tells a copy of the sources that it watches or has asked for, as the runtime does. */
export class Sources {
  private readonly heard = new Map<string, string>();
  private readonly asked: RanEffect[] = [];

  read(effect: RanEffect): void {
    this.asked.push(effect);
  }

  /** The next thing that the copy has not been told, if any. `world` has each source's setting by its name. */
  nextNews(signals: readonly string[], world: object): Event | undefined {
    const readingOf = (name: string): string =>
      JSON.stringify(sourceNamed(name)?.reading((world as Record<string, unknown>)[name]));
    const asked = this.asked.shift();
    if (asked) return { type: "action", action: asked.reply as string, value: readingOf(asked.source as string) };

    for (const name of this.heard.keys()) if (!signals.includes(name)) this.heard.delete(name);
    const signal = signals.find((name) => sourceNamed(name) && this.heard.get(name) !== readingOf(name));
    if (signal === undefined) return undefined;
    this.heard.set(signal, readingOf(signal));
    return { type: "signal", signal, value: readingOf(signal) };
  }
}
