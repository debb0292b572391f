// Compiled by types.test.ts. An unneeded `@ts-expect-error` is an error too.
import {
  at,
  Button,
  defineWidget,
  http,
  httpReply,
  onBluetooth,
  RadioGroup,
  Switch,
  Text,
  toast,
  withEffects,
  type HttpFailure,
  type HttpReply,
} from "widgeon";
import * as z from "zod/mini";

const shape = {
  name: "typed",
  settings: z.object({ step: z._default(z.number(), 1) }),
  state: z.object({ mode: z.enum(["on", "off"]) }),
  action: z.discriminatedUnion("type", [
    z.object({ type: z.literal("add"), by: z.number() }),
    z.object({ type: z.literal("flip"), value: z.boolean() }),
    z.object({ type: z.literal("pick"), value: z.enum(["a", "b"]) }),
    z.object({ type: z.literal("got"), value: httpReply(z.string()) }),
  ]),
};
const url = "https://example.com";
const [a, c] = [
  { value: "a", label: "A" },
  { value: "c", label: "C" },
] as const;

const sound = defineWidget({
  ...shape,
  initial: { mode: "on" },
  reduce: (state, action, env) =>
    action.type === "add" && action.by > env.settings.step
      ? withEffects({ mode: "off" }, toast(""), http({ url }, { type: "got" }))
      : state,
  subscriptions: () => [at(0, { type: "add", by: 1 }), false],
  view: (_, { send, sendValue }) => [
    <Switch checked onChange={sendValue({ type: "flip" })} />,
    <RadioGroup options={[a]} value="a" onChange={sendValue({ type: "pick" })} />,
    // @ts-expect-error no such action
    <Button onTap={send({ type: "remove" })} />,
    // @ts-expect-error `by` is missing
    <Button onTap={send({ type: "add" })} />,
    // @ts-expect-error a switch gives a boolean
    <Switch checked onChange={sendValue({ type: "pick" })} />,
    // @ts-expect-error the action does not take "c"
    <RadioGroup options={[a, c]} value="a" onChange={sendValue({ type: "pick" })} />,
    // @ts-expect-error no such colour
    <Text color="red" />,
    // @ts-expect-error a toast opens nothing
    <Text onTap={toast("")} />,
  ],
});

// @ts-expect-error not a state
defineWidget({ ...sound, ...shape, reduce: () => ({ mode: "half" }) });
// @ts-expect-error that action does not take a reply
defineWidget({ ...sound, ...shape, reduce: (state) => withEffects(state, http({ url }, { type: "flip" })) });
// @ts-expect-error nor does that one take Bluetooth's state
defineWidget({ ...sound, ...shape, subscriptions: () => [onBluetooth({ type: "flip" })] });

// A request needs no reply, and a reply can be written without headers.
defineWidget({ ...sound, ...shape, reduce: (state) => withEffects(state, http({ url, method: "POST", body: { a } })) });
export const written: HttpReply<string>[] = [
  { ok: true, status: 200, body: "" },
  { ok: false, error: "network", message: "", willRetry: false } satisfies HttpFailure,
];
const explained = httpReply(z.string(), z.object({ code: z.int() }));
defineWidget({
  name: "explained",
  state: z.optional(z.int()),
  action: z.object({ value: explained }),
  initial: 0,
  reduce: (state, { value }) => (value.ok ? withEffects(state, http({ url }, {})) : value.body?.code),
  view: () => null,
});
const plain = httpReply(z.int()).parse(null);
export const texts: (string | undefined)[] = [plain.headers?.etag, plain.ok ? "" : plain.body];
// @ts-expect-error the explanation is not text
export const misread: HttpReply<string> = explained.parse(null);
