import { readFile, stat } from "node:fs/promises";
import { relative } from "node:path";
import { UserError } from "../errors.ts";
import { filesBelow } from "../paths.ts";
import { MAX_STRING_BYTES } from "../xml.ts";

/** Names a string in the folder's XML that Android cannot hold. In an app bundle, aapt2 would say nothing of it. */
export async function refuseLongStrings(folder: string): Promise<void> {
  for (const file of await filesBelow(folder)) {
    if (!file.endsWith(".xml") || (await stat(file)).size <= MAX_STRING_BYTES) continue;
    // Every attribute and text has these characters escaped, so they part one string from the next.
    for (const written of (await readFile(file, "utf8")).split(/["<>]/)) {
      const text = written.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
      const bytes = Buffer.byteLength(text);
      if (bytes <= MAX_STRING_BYTES) continue;
      throw new UserError(
        `The text that starts ${JSON.stringify(text.replace(/^"/, "").slice(0, 40))} takes ${bytes} bytes in ${relative(folder, file)}, and Android's limit is ${MAX_STRING_BYTES}; shorten it`,
      );
    }
  }
}
