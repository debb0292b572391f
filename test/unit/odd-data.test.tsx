import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as w from "widgeon";
import { Column, defineWidget, Image, List, Row, Text } from "widgeon";
import { place } from "widgeon/testing";
import * as z from "zod/mini";
import { stepOf } from "../support/run.ts";
import { source, write } from "../support/widgets.ts";

const base = { name: "probe", state: z.any(), action: z.any(), initial: 0, reduce: (state) => state };
const allOps = (ops) => ops.flatMap((op) => (op[0] === "rows" ? op[1].flatMap(([, row]) => allOps(row)) : [op]));

function drawn(view) {
  const { result, error, logs } = stepOf(defineWidget({ ...base, view }));
  const ops = allOps(result?.layouts[0].ops ?? []);
  const values = (...names) => ops.filter(([name]) => names.includes(name)).map((op) => op[1]);
  return { error, warnings: logs.map(([, text]) => text), texts: values("text"), values };
}

/** A list of three rows, of which the second has the odd value. */
const feed = (good, odd, render) =>
  drawn((_, context) => (
    <List>
      {[good, odd, good].map((value) => (
        <Row>
          {render(value, context)}
          <Text>End</Text>
        </Row>
      ))}
    </List>
  ));

describe("a row does without a value that it cannot use", () => {
  const LONG = `https://example.com/${"x".repeat(8000)}`;
  test.each([
    ...["", " ", "/relative", "file:///a", null, undefined, LONG].map((odd) => ["openUrl", "https://a.example", odd]),
    ["deepLink", "app://a", ""],
    ["openApp", "com.example", "not an id"],
  ])("%s %#", (name, good, odd) => {
    const { texts, values, warnings } = feed(good, odd, (value) => <Text onTap={w[name](value)}>A</Text>);
    expect([texts.length, values("open").length, warnings]).toEqual([
      6,
      2,
      [expect.stringMatching(/openUrl|deepLink|openApp|limit is 8000/)],
    ]);
  });

  test.each([
    ["open", "a:b", "", (url) => <Text onTap={w.openActivity({ action: "view", url })}>A</Text>, 'url=""'],
    ["open", "a:b", null, (url) => <Text onTap={url && w.openUrl(url)}>A</Text>, "onTap=null"],
    ["send", "a", "x".repeat(8000), (id, { send }) => <Text onTap={send({ id })}>A</Text>, "limit is 8000"],
    ["send", 1, NaN, (id, { send }) => <Text onTap={send({ id })}>A</Text>, "action.id is NaN"],
    ["textColor", "#f00", "ff0000", (color) => <Text color={color}>A</Text>, 'color="ff0000"'],
    ["textColor", "#f00", "#", (color) => <Text color={{ color, opacity: 0.5 }}>A</Text>, "color="],
    ["opacity", 0.5, 7, (opacity) => <Text opacity={opacity}>A</Text>, "opacity=7"],
    ["textSize", 9, NaN, (size) => <Text size={size}>A</Text>, "size=NaN"],
    ["label", "a", null, (label) => <Text label={label}>A</Text>, "label=null"],
  ])("%s %#", (op, good, odd, render, warning) => {
    const { texts, values, warnings } = feed(good, odd, render);
    expect([texts.length, values(op).length, warnings]).toEqual([6, 2, [expect.stringContaining(warning)]]);
  });

  test("a missing src is a placeholder", () => {
    const { values, warnings } = feed("icon:a", undefined, (src) => <Image src={src} />);
    expect([values("image"), warnings.length]).toEqual([["icon:a", "vector:placeholder", "icon:a"], 1]);
  });
});

describe("a row that throws is a mark", () => {
  const Day = ({ time }) => <Text>{new Date(time).toISOString().slice(0, 4)}</Text>;
  const times = [0, NaN, 0];
  const looped = () => {
    const rows = [];
    for (const [key, time] of times.entries()) rows.push(<Day key={key} time={time} />);
    return rows;
  };
  test.each([
    ["a component", () => times.map((time) => <Day time={time} />)],
    ["the callback itself", () => times.map((time) => Day({ time }))],
    ["flatMap", () => times.flatMap((time) => [<Day time={time} />])],
    ["Array.from", () => Array.from(times, (time) => <Day time={time} />)],
    ["a loop with keys", looped],
    [
      "a list inside the row",
      () => times.map((time) => <Text>{[time].map((t) => new Date(t).toISOString().slice(0, 4)).join()}</Text>),
    ],
  ])("in %s", (_, rows) => {
    for (const Parent of [List, Column]) {
      expect(drawn(() => <Parent>{rows()}</Parent>)).toMatchObject({
        texts: ["1970", "⚠", "1970"],
        warnings: ["a row could not be drawn: RangeError: Invalid time value"],
      });
    }
  });

  test.each([
    ["a", { text: "a" }, (title) => <Text>{title}</Text>],
    ["a", "\ud800", (title) => encodeURIComponent(title)],
    ["a", { text: "a" }, (child) => child],
    [{ name: "a" }, null, (author) => author.name],
    [0, NaN, (until) => <w.Countdown until={until} />],
    [
      "a",
      "x".repeat(8000),
      (id, { sendValue }) => (
        <w.Switch checked onChange={sendValue({ id })}>
          a
        </w.Switch>
      ),
    ],
  ])("%#", (good, odd, render) => {
    const { texts, warnings } = feed(good, odd, render);
    expect([texts.filter((text) => text !== "a"), warnings.length]).toEqual([["End", "⚠", "End"], 1]);
  });

  test("a text too large for any update", () => {
    expect(drawn(() => ["a", "x".repeat(225_001)].map((text) => <Text>{text}</Text>)).texts).toEqual(["a", "⚠"]);
  });

  test("also when it is the only one, if it has a key", () => {
    expect(
      drawn(() => (
        <List>
          {[NaN].map((time) => (
            <Day key="a" time={time} />
          ))}
        </List>
      )).texts,
    ).toEqual(["⚠"]);
  });
});

test.each([
  [
    "a misspelt property in one row",
    () => [1, 2].map((n) => (n > 1 ? <Text colour="#000" /> : <Text />)),
    'no property "colour"',
  ],
  ["a misspelt name in one row", () => [1, 2].map((n) => <Text>{n > 1 && nowhere}</Text>), "nowhere is not defined"],
  ["a wrong type in every row", () => [1, 2].map((n) => <Text key={n} size="12" />), 'size="12"'],
  ["a wrong type beside a key", () => <Text key="a" size="12" />, 'size="12"'],
  ["a bare URL", () => [1].map((n) => <Image key={n} src="https://example.com/a.png" />), "urlImage(url)"],
  ["a throw in every row", () => [{}, {}].map((item) => <Text>{item.titel.trim()}</Text>), "TypeError"],
  ["a throw among data", () => <Text>{[{}, null].map((item) => item.n).length}</Text>, "TypeError"],
  ["a link outside any row", () => <Text onTap={w.openUrl("example.com")} />, 'openUrl got url="example.com"'],
  [
    "a colour above an odd row",
    () => [<Text color="red" />, ["", "#000"].map((color) => <Text color={color} />)],
    'color="red"',
  ],
  ["a number for a picture", () => <Image src={w.urlImage(7)} />, "urlImage got url=7"],
  ["a misspelt option", () => <Image src={w.urlImage("", { maxage: 1 })} />, 'did you mean "maxAge"?'],
])("%s fails the step", (_, view, message) => {
  const methods = () => [Array.prototype.map, Array.prototype.flatMap, Array.from];
  const before = methods();
  expect(drawn(view).error).toContain(message);
  expect(methods()).toEqual(before);
});

test("a view's own catch still catches", () => {
  const link = (url) => {
    try {
      return <Text onTap={w.openUrl(url)}>Open</Text>;
    } catch {
      return <Text>No link</Text>;
    }
  };
  expect(drawn(() => ["a:b", ""].map(link))).toMatchObject({ texts: ["Open", "No link"], warnings: [] });
});

test("progress outside its range is at the nearer end, and NaN is empty with a warning", () => {
  const { values, warnings } = drawn(() => [-1, 7, Infinity, NaN].map((value) => <w.LinearProgress value={value} />));
  expect([values("progress"), warnings]).toEqual([[0, 1, 1, 0], [expect.stringContaining("value=NaN")]]);
});

test("a link is read as a browser reads it", () => {
  const links = [" https://a.example/b\n", "//a.example/b", "https:/a.example/b", "https://a.exam\tple/b"];
  expect(links.map((link) => w.openUrl(link).url)).toEqual(Array(4).fill("https://a.example/b"));
});

test.each([
  ...["", "  ", null, undefined, "a.png", "/a.png", "ftp://a.example/a.png", "https://", "file:///a.png"].map(
    (url) => () => w.urlImage(url),
  ),
  () => w.urlImage(`https://a.example/${"x".repeat(8000)}`),
  ...["", "not an id", null].map((id) => () => w.appIcon(id)),
])("a picture that cannot be loaded is a placeholder and a warning, in a row or not %#", (src) => {
  const { values, warnings } = drawn(() => <Image src={src()} />);
  expect([values("image"), warnings]).toEqual([
    ["vector:placeholder"],
    [expect.stringContaining("a placeholder is shown")],
  ]);
});

test("the bundle contains odd rows as Node does", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const bundle = await write(
    source(
      `view: () => <List>{[["a:b", 0], ["", 0], ["a:b", NaN]].map(([link, time]) => <Text onTap={openUrl(link)}>{new Date(time).toISOString().slice(0, 4)}</Text>)}</List>`,
    ),
  );
  expect((await place(undefined, { bundle })).texts).toEqual(["1970", "1970", "⚠"]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('openUrl got url=""'));
});

test("urlImage can be handed to map", () => {
  expect(["https://a.example/1", "https://a.example/2"].map(w.urlImage)).toEqual([
    "url:https://a.example/1",
    "url:https://a.example/2",
  ]);
});
