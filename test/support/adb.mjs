#!/usr/bin/env node
// A scripted stand-in for adb and the phone behind it. Its state is in the files of the folder FAKE_ADB.
import { unzipSync } from "fflate";
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const path = (name) => join(process.env.FAKE_ADB, name);
const read = (name, otherwise) => (existsSync(path(name)) ? readFileSync(path(name), "utf8") : otherwise);
const args = process.argv.slice(2);
const command = args.slice(args[0] === "-s" ? 2 : 0).join(" ");
appendFileSync(path("calls"), `${args.join(" ")}\n`);

if (command === "devices")
  console.log(`* daemon started successfully\nList of devices attached\n${read("devices", "PHONE1\tdevice\n")}`);
else if (command.endsWith("ro.build.version.sdk")) console.log(read("level", "35"));
else if (command.endsWith("ro.product.cpu.abilist")) console.log("arm64-v8a,armeabi-v7a");
else if (command === "shell date +%s") console.log("1800000000");
else if (command.startsWith("install ")) {
  if (existsSync(path("refuse"))) {
    console.error(`adb: failed to install ${args.at(-1)}: Failure [${read("refuse")}]`);
    process.exit(1);
  }
  writeFileSync(path("fingerprint"), unzipSync(readFileSync(args.at(-1)))["assets/widgeon/fingerprint"]);
  console.log("Performing Streamed Install\nSuccess");
} else if (command.startsWith("shell -T content write")) {
  const request = JSON.parse(readFileSync(0, "utf8"));
  const results = { identify: read("fingerprint"), check: JSON.parse(read("findings", "[]")) };
  const reply = JSON.stringify({ result: results[request.type] ?? null });
  if (request.type === "swap") writeFileSync(path("bundle"), request.source);
  if (existsSync(path("fingerprint"))) console.log(`Result: Bundle[{reply=${Buffer.from(reply).toString("base64")}}]`);
  else console.error("Error while accessing provider:x\njava.lang.IllegalStateException: Could not find provider: x");
} else if (command.startsWith("logcat ")) {
  let shown = 0;
  setInterval(() => {
    if (existsSync(path("unplugged"))) process.exit(1);
    const log = read("log", "");
    process.stdout.write(log.slice(shown));
    shown = log.length;
  }, 25);
}
