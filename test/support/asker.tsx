import { defineWidget, http, httpReply, Text, withEffects } from "widgeon";
import * as z from "zod/mini";

/** Makes the request that it is sent, with a reply for `ask` and none for `tell`, and keeps the last reply. */
export default defineWidget({
  name: "asker",
  cleartextHosts: ["127.0.0.1"],
  state: z.nullable(httpReply(z.string())),
  action: z.partial(z.object({ ask: z.any(), tell: z.any(), value: httpReply(z.string()) })),
  initial: null,
  reduce: (_, { ask, tell, value }) => value ?? withEffects(null, ask ? http({ retries: 0, ...ask }, {}) : http(tell)),
  view: () => <Text>Asker</Text>,
});
