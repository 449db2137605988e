// Drops the sample voyage into a real spool, has `naccs serve` answer it, and shows the answers.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { packagePath } from "../src/files/package-path.js";
import { removeFile, removeTree } from "../src/files/trees.js";
import { loadSample } from "../src/replay/sample.js";
import { formatStamp, type Stamp } from "../src/time/stamp.js";
import { toDocument } from "../src/wire/document.js";
import { readFrames } from "../src/wire/frames/read-frames.js";
import { Layouts } from "../src/wire/layout/layouts.js";
import type { Value } from "../src/wire/layout/model.js";
import { isBlank } from "../src/wire/values.js";

const COLUMNS = 110;
const INDENT = "      ";

const layouts = new Layouts();
const { description, steps } = loadSample(layouts);
const spool = mkdtempSync(join(tmpdir(), "naccs-demo-"));
const [inbox, outbox] = [join(spool, "inbox"), join(spool, "outbox")];

try {
  console.log(description?.trim());
  mkdirSync(inbox);
  for (const clock of new Set(steps.map((step) => step.clock))) {
    const due = steps.filter((step) => step.clock === clock);
    console.log(`\n${formatStamp(clock)}  into the inbox: ${due.map(({ stem }) => stem).join(", ")}`);
    for (const { stem, bytes } of due) writeFileSync(join(inbox, `${stem}.txt`), bytes);
    serve(clock);
    for (const bytes of takeOutputs()) show(bytes);
  }
  console.log("\nTo send messages of your own, run `npm start` and drop them into spool/inbox.");
} finally {
  removeTree(spool);
}

function serve(clock: Stamp): void {
  const args = ["serve", "--once", "--spool", spool, "--clock", formatStamp(clock)];
  execFileSync(process.execPath, [packagePath("dist/cli/main.js"), ...args], { stdio: "pipe" });
}

/** Empties the outbox as a client would, in the order of output. */
function takeOutputs(): Buffer[] {
  const files = readdirSync(outbox).flatMap((user) =>
    readdirSync(join(outbox, user)).map((name) => join(outbox, user, name)),
  );
  files.sort((one, other) => basename(one).localeCompare(basename(other)));
  const outputs = files.map((file) => readFileSync(file));
  for (const file of files) removeFile(file);
  return outputs;
}

/** One line for each output, and below it the filled items of an inquiry's answer. */
function show(bytes: Buffer): void {
  for (const frame of readFrames(layouts, bytes)) {
    const { header, items } = toDocument(layouts, frame);
    const { resultCode, ...others } = items;
    const heading = [`  ${header.procedure} -> ${header.user}`, header.outputCode?.padEnd(7), frame.layout?.name];
    console.log([...heading, resultCode].filter(Boolean).join("  "));
    if (header.class !== "M") continue;
    const entries = Object.entries(others);
    printWrapped(entries.flatMap(([key, value]) => (Array.isArray(value) ? [] : pairs(key, value))));
    for (const [key, value] of entries) {
      if (!Array.isArray(value)) continue;
      for (const [index, occurrence] of value.entries())
        printWrapped([`${key} ${index + 1}:`, ...pairs(key, occurrence)]);
    }
  }
}

function pairs(key: string, value: Value): string[] {
  if (isBlank(value)) return [];
  if (typeof value === "string") return [`${key}=${value}`];
  return Object.entries(value).flatMap(([inner, member]) => pairs(Array.isArray(value) ? key : inner, member));
}

function printWrapped(words: readonly string[]): void {
  const lines: string[] = [];
  for (const word of words) {
    const fits = (lines.at(-1)?.length ?? COLUMNS) + word.length < COLUMNS;
    lines.push(fits ? `${lines.pop()}  ${word}` : INDENT + word);
  }
  for (const line of lines) console.log(line);
}
