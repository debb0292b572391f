import { join } from "node:path";
import { expect, test } from "vitest";
import { http, httpReply } from "widgeon";
import * as z from "zod/mini";
import { writeTree } from "../../scripts/paths.ts";
import { loadFixtures } from "../../scripts/simulator/fixtures.ts";
import { scratchFolder } from "../../scripts/toolchain/cache.ts";

const url = "https://example.com/";
const [JSON_TYPE, FORM, TEXT] = ["application/json", "application/x-www-form-urlencoded", "text/plain; charset=utf-8"];
const post = (body, headers?) => http({ url, method: "POST", body, headers });

test.each([
  [{ at: new Date(0), none: undefined }, '{"at":"1970-01-01T00:00:00.000Z"}', JSON_TYPE],
  [[1, null], "[1,null]", JSON_TYPE],
  [new URLSearchParams({ a: "é &" }), "a=%C3%A9+%26", FORM],
  ...['{"a":"b=c"}', " [1]\n", '"a"', "7"].map((text) => [text, text, JSON_TYPE]),
  ...["a=1&b[]=", "status=at home"].map((text) => [text, text, FORM]),
  ...["", "{oops", "a = b", "a=1\nb=2", "<a b='c'/>", "cpu,host=a load=1"].map((text) => [text, text, TEXT]),
])("the body %j is sent as %j, of type %s", (body, text, type) => {
  expect(post(body)).toMatchObject({ body: text, headers: { "Content-Type": type } });
});

test("the author's content type stays, and makes an object a form if it names one", () => {
  const headers = { "content-TYPE": "application/merge-patch+json" };
  expect(post({ a: 1 }, headers).headers).toEqual(headers);
  expect(post({ a: "b c", d: 1 }, { "Content-Type": FORM }).body).toBe("a=b%20c&d=1");
});

test.each([
  [() => post({ total: NaN }), 'a body with NaN at "total"'],
  [() => post({ ids: new Set([1]) }), 'a value of type Set at "ids"'],
  [() => post(new Uint8Array(1)), "a value of type Uint8Array"],
  [() => post(new FormData()), "a value of type FormData"],
  [() => post(null), "pass a string, or an object"],
  [() => post({ a: "x".repeat(32_000) }), "up to 32,000 characters"],
  [() => post({ a: [] }, { "Content-Type": FORM }), "an object of strings, numbers and booleans"],
  [() => post("", { "Api Key": "1" }), 'names such as "X-Api-Key"'],
  [() => http({ url, query: new Map([["a", 1]]) }), "an object of strings, numbers and booleans"],
  [() => http({ url: "example.com" }), 'a string such as "https://example.com/data"'],
  [() => http({ url }, "loaded"), "pass the action that brings the answer"],
])("a request that would lose something is refused (%#)", (make, message) => expect(make).toThrow(message));

test("a query goes before a fragment, which is not sent", () => {
  expect(http({ url: `${url}a#b?c`, query: { d: 1 } }).url).toBe(`${url}a?d=1`);
});

test("a failure's body is text, or what fits the explanation's schema, also when it is read from state again", () => {
  const failure = { ok: false, error: "status", message: "", status: 400, willRetry: false, headers: { a: "b" } };
  const [plain, explained] = [httpReply(z.int()), httpReply(z.int(), z.object({ why: z.string() }))];
  const why = '{"why":"no key"}';
  for (const [schema, raw, reply] of [
    [plain, { ...failure, body: why }, { ...failure, body: why }],
    [explained, { ...failure, body: why }, { ...failure, body: { why: "no key" } }],
    [explained, { ...failure, body: "<html>" }, failure],
    [
      explained,
      { ok: true, status: 200, headers: { a: "b" }, body: why },
      { ...failure, error: "invalid", status: 200, message: expect.any(String), body: { why: "no key" } },
    ],
  ]) {
    const once = schema.parse(raw);
    expect([once, schema.parse(JSON.parse(JSON.stringify(once)))]).toEqual([reply, reply]);
  }
});

test("a reply with no headers stays as it was written, and they can still be read", () => {
  const written = { ok: true, status: 200, body: 1 };
  const reply = httpReply(z.int()).parse(written);
  expect([reply, reply.headers]).toEqual([written, {}]);
});

test.each([
  [{ answers: [] }, "fixtures[0].answers is [] but must have at least 1 item"],
  [{ answers: [{}], status: 200 }, 'has both "answers" and "status"'],
  [{ answers: [{ header: {} }] }, "must not have header; it may have status, headers"],
  [{ answers: [{ file: "gone.json" }] }, "gone.json does not exist"],
])("a wrong fixture is named (%#)", async (fixture, message) => {
  const folder = scratchFolder();
  await writeTree(folder, { "fixtures.json": JSON.stringify([{ url, ...fixture }]) });
  await expect(loadFixtures([join(folder, "widget.tsx")])).rejects.toThrow(message);
});
