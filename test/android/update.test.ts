// An update is installed on a phone as a release left it: see "Recorded releases" in docs/architecture.md.
import { cpSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadWidgets } from "../../scripts/bundle/widget.ts";
import { packagePath } from "../../scripts/paths.ts";
import { toWire } from "../../scripts/simulator/fixtures.ts";
import { phoneWith } from "../support/phone.ts";

const recorded = (name: string) => packagePath("test/stored/release-20eb364", name);
const read = (name: string) => JSON.parse(readFileSync(recorded(name), "utf8"));

async function updated() {
  const recording = read("system.json");
  const phone = await phoneWith(await loadWidgets([recorded("widget.tsx")]), { now: recording.now });
  cpSync(recorded("data"), phone.dataFolder, { recursive: true });
  const answers = [
    { url: "https://example.com/slow", body: "at last" },
    { url: "https://example.com/notes", method: "POST", body: "saved" },
  ];
  await phone.do("fixtures", { fixtures: await Promise.all(answers.map((answer) => toWire(answer, ""))) });
  await phone.do("recall", { recording, settle: false });
  await phone.install(phone.app);
  const copy = phone.copyOf(1);
  return { phone, copy, recording, heard: () => copy.stored().heard };
}

test("state, settings and a downloaded picture open whole", async () => {
  const { phone, copy } = await updated();
  expect([copy.texts()[0], copy.stored().heard[0], phone.files()]).toEqual(["Grüße 2.5", "get status", ["1.jsonl"]]);
  expect((await copy.find("Picture")).pixels).toEqual([4, 4]);
});

test("a request that was waiting, a retry, each alarm and the periodic job come once, on time", async () => {
  const { phone, heard } = await updated();
  const news = [heard().slice(1)];
  for (const wait of ["1m", "8m", "90s", "10m", "10m", "20m"] as const) {
    const before = heard().length;
    await phone.advance(wait);
    news.push(heard().slice(before));
  }
  expect(news).toEqual([["post saved"], ["get at last"], [], ["at"], ["wake"], ["every"], ["periodic"]]);
  await phone.do("set", { zone: "Pacific/Auckland" });
  expect(heard().slice(-2)).toEqual(["zone", "midnight"]);
});

test("removing the copy cancels the alarms and jobs that the release had set", async () => {
  const { phone, copy, recording } = await updated();
  expect([recording.alarms.length, recording.jobs.length]).toEqual([4, 3]);
  await copy.remove();
  expect(await phone.leftovers()).toMatchObject({ alarms: [], jobs: [] });
});

test("every kind of button that the release drew keeps its meaning", async () => {
  const { phone, heard } = await updated();
  const before = heard().length;
  phone.takeEvents();
  for (const button of Object.values(read("buttons.json"))) await phone.do("press", { button });
  expect(heard().slice(before)).toEqual(["café #1/2", "switch true", "row", "box true", "mixed row"]);
  expect(phone.seen()).toEqual(["opened: https://example.com/page", "opened: https://example.com/row"]);
});
