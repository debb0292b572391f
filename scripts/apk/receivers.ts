// Android needs a class of its own for each widget. Each is a constructor and nothing more, so it is written here
// directly: starting a compiler would take longer than the rest of the build.

const PROVIDER = "dev/widgeon/runtime/WidgeonProvider";

/** `Components.kt` has the same rule. It can never change: a renamed receiver loses every placed copy. */
export function receiverClass(name: string): string {
  return `dev.widgeon.widgets.Widget_${name.replaceAll("-", "_")}`;
}

export function receiverFiles(names: readonly string[]): Record<string, Uint8Array> {
  const entries = names.map((name) => {
    const path = receiverClass(name).replaceAll(".", "/");
    return [`${path}.class`, classFile(path, name)] as const;
  });
  return Object.fromEntries(entries);
}

const u2 = (value: number): number[] => [value >> 8, value & 255];
const u4 = (value: number): number[] => [...u2(value >> 16), ...u2(value & 0xffff)];

/** `public final class PATH extends WidgeonProvider { public PATH() { super("NAME"); } }`, as in chapter 4 of the JVM specification. */
function classFile(path: string, name: string): Uint8Array {
  const pool: number[][] = [];
  const constant = (kind: number, ...bytes: number[]): number[] => u2(pool.push([kind, ...bytes]));
  const text = (ascii: string): number[] => constant(1, ...u2(ascii.length), ...Buffer.from(ascii));

  const self = constant(7, ...text(path));
  const parent = constant(7, ...text(PROVIDER));
  const init = text("<init>");
  const parentInit = constant(10, ...parent, ...constant(12, ...init, ...text("(Ljava/lang/String;)V")));
  const [ALOAD_0, LDC_W, INVOKESPECIAL, RETURN, PUBLIC, PUBLIC_FINAL_SUPER] = [0x2a, 0x13, 0xb7, 0xb1, 0x01, 0x31];
  const code = [ALOAD_0, LDC_W, ...constant(8, ...text(name)), INVOKESPECIAL, ...parentInit, RETURN];
  const [none, one] = [u2(0), u2(1)];

  const body = [...u2(2), ...one, ...u4(code.length), ...code, ...none, ...none];
  const constructor = [...u2(PUBLIC), ...init, ...text("()V"), ...one, ...text("Code"), ...u4(body.length), ...body];
  const header = [0xca, 0xfe, 0xba, 0xbe, ...none, ...u2(52), ...u2(pool.length + 1), ...pool.flat()];
  return Uint8Array.from([
    ...header,
    ...u2(PUBLIC_FINAL_SUPER),
    ...self,
    ...parent,
    ...none,
    ...none,
    ...one,
    ...constructor,
    ...none,
  ]);
}
