import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import { onTestFinished } from "vitest";
import { loadWidgets } from "../../scripts/bundle/widget.ts";
import { packagePath } from "../../scripts/paths.ts";
import { request } from "../../scripts/swap/requests.ts";
import { phoneWith } from "./phone.ts";

/** A server on loopback for one test. `seen` has every request that reached it. */
export async function serve(answer: http.RequestListener, tls?: https.ServerOptions) {
  const seen = [];
  const listener = async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    seen.push({ method: incoming.method, url: incoming.url, headers: incoming.headers, body });
    answer(incoming, response);
  };
  const server = (tls ? https.createServer(tls, listener) : http.createServer(listener)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `${tls ? "https" : "http"}://127.0.0.1:${server.address().port}`, seen };
}

export const ASKER = packagePath("test/support/asker.tsx");

/** A phone whose widget makes any request, through the real client unless there are fixtures. */
export async function client(fixtures?: object[]) {
  const phone = await phoneWith(await loadWidgets([ASKER]));
  await (fixtures ? phone.do("fixtures", { fixtures }) : phone.do("set", { online: true }));
  const copy = await phone.place();
  const send = (action) =>
    request(phone, { type: "dispatch", widget: "asker", copy: copy.id, action: JSON.stringify(action) });
  return { phone, tell: (tell) => send({ tell }), ask: (ask) => send({ ask }).then(copy.stored) };
}
