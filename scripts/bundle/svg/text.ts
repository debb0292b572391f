// Text becomes outlines in Roboto, whatever font it names, so that every computer builds the same picture.
import { readPackageFile, rendererWith, type Renderer } from "./resvg.ts";
import { allIn, element, textOf, type Element } from "./tree.ts";

const SCRIPTS = ["latin", "latin-ext", "cyrillic", "cyrillic-ext", "greek", "vietnamese", "math", "symbols"];

/** No font has this, so it is drawn as the box that stands for a missing letter. */
const NO_LETTER = "\u{10fffd}";

async function robotoRenderer(scripts: readonly string[], slants: readonly string[]): Promise<Renderer> {
  const files = scripts.flatMap((script) =>
    [400, 700].flatMap((weight) => slants.map((slant) => `roboto-${script}-${weight}-${slant}.woff2`)),
  );
  return rendererWith(await Promise.all(files.map((file) => readPackageFile(`@fontsource/roboto/files/${file}`))));
}

/** A renderer with the fonts that the file's text needs. It throws if they lack one of its letters. */
export async function rendererFor(root: Element): Promise<Renderer> {
  const all = allIn(root);
  const text = all.flatMap((one) => (one.name === "text" ? textOf(one) : [])).join("");
  if (text.trim() === "") return rendererWith([]);
  for (const { attributes } of all) delete attributes["font-family"];
  root.attributes["font-family"] = "Roboto";

  const unusual = [...new Set(text.replace(/[\0-\x7f\s\p{Cf}\p{M}]/gu, ""))];
  const slants = all.some(({ attributes }) => attributes["font-style"]) ? ["normal", "italic"] : ["normal"];
  const renderer = await robotoRenderer(unusual.length > 0 ? SCRIPTS : ["latin"], slants);
  const missing = unusual.length > 0 ? missingFrom(renderer, unusual) : [];
  if (missing.length > 0) {
    const letters = missing.slice(0, 10).join("");
    throw new Error(`its text is drawn in Roboto, which lacks "${letters}"; convert the text to outlines`);
  }
  return renderer;
}

function missingFrom(renderer: Renderer, letters: readonly string[]): string[] {
  const lines = [NO_LETTER, ...letters].map((value, index) =>
    element("text", { fill: colorOf(index) }, [{ type: "text", value }]),
  );
  const sheet = element("svg", { xmlns: "http://www.w3.org/2000/svg", "font-family": "Roboto" }, lines);
  const outlines = new Map(allIn(renderer.simplify(sheet)).map(({ attributes }) => [attributes.fill, attributes.d]));
  return letters.filter((_, index) => [undefined, outlines.get(colorOf(0))].includes(outlines.get(colorOf(index + 1))));
}

/** Each letter has a colour of its own, by which its outline is found again. */
function colorOf(index: number): string {
  return `#${index.toString(16).padStart(6, "0")}`;
}
