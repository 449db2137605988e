// Runs on the Node that is being tried, from inside the installed package, in a folder of its own.

import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { packagePath } from "../../src/files/package-path.js";
import { createCentre, decode, encode } from "../../src/index.js";
import { SAMPLE_FOLDER } from "../../src/replay/sample.js";

const MAIN = packagePath("dist/cli/main.js");
const isShort = process.argv.includes("--short");
/** libuv's flag to share a file with nobody, as many Windows programs do. */
const EXCLUSIVE = 0x10000000;

function naccs(...call: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...call], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  strictEqual(
    status,
    0,
    `naccs ${call.join(" ")}\n${stdout.replace(/^ok .*\n/gm, "").slice(-3000)}${stderr.slice(-3000)}`,
  );
  return stdout;
}

async function until(isDone: () => boolean): Promise<void> {
  for (const end = Date.now() + 60_000; !isDone(); await sleep(20)) ok(Date.now() < end, `Not in time: ${isDone}`);
}

/** Runs a server for as long as `work` takes, which can read its log. */
async function serving(call: readonly string[], work: (log: () => string) => Promise<void>): Promise<void> {
  const server = spawn(process.execPath, [MAIN, "serve", ...call], { stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(server, "exit");
  const chunks: Buffer[] = [];
  const log = (): string => Buffer.concat(chunks).toString();
  server.stderr.on("data", (chunk) => chunks.push(chunk));
  try {
    await until(() => /\bready\b/.test(log()));
    await work(log);
  } finally {
    server.kill();
    await exited;
  }
}

const echo = (text1: string) => ({ header: { procedure: "TCC", user: "1ACAR" }, items: { text1 } }) as const;
const filesBelow = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();

const FOLDERS = {
  "a Japanese path": "山田 商事",
  "a path beyond 260 characters": join(...Array.from({ length: 6 }, () => "積荷目録".padEnd(50, "x"))),
};
for (const [name, folder] of Object.entries(FOLDERS)) {
  test(`init, serve and replay in ${name}`, () => {
    const [spool, registry] = [join(folder, "spool"), join(folder, "registry.yaml")];
    naccs("init", folder);
    deepStrictEqual(filesBelow(join(folder, "scenarios", "sample")), filesBelow(SAMPLE_FOLDER));
    naccs("serve", "--once", "--spool", spool, "--registry", registry);
    match(readdirSync(join(spool, "outbox", "1ACAR")).join(" "), /SAS0850/);
    deepStrictEqual([...readdirSync(join(spool, "inbox")), ...readdirSync(join(spool, ".work", "staged"))], []);
    naccs("replay", join(folder, "scenarios"), "--check", "--registry", registry);
  });
}

test("the library answers", () => {
  strictEqual(createCentre().send(echo("HELLO")).outputs[0]?.code, "*CTCC");
});

test("the listeners start, and a saved registry is loaded", async () => {
  const registry = readFileSync(packagePath("fixtures/registry.yaml"));
  writeFileSync("名簿.yaml", registry);
  const ports = ["http", "smtp", "pop3"].flatMap((name) => [`--${name}-port`, "0"]);
  await serving(["--spool", "listening", "--registry", "名簿.yaml", ...ports], async (log) => {
    const address = /HTTP listens on (\S+)/.exec(log())?.[1];
    ok(address, log());
    // Not `fetch`, whose keep-alive Wine 8 does not support.
    const posted = request(`http://${address}/messages`, { method: "POST", agent: false }).end(encode(echo("WEB")));
    const [response] = await once(posted, "response");
    match(await text(response), /00000-0000-0000/);
    writeFileSync("名簿.yaml", `${registry}\n# saved\n`);
    await until(() => log().includes("Reloaded"));
  });
});

test("a file that its writer holds for a moment keeps its turn", { skip: process.platform !== "win32" }, async () => {
  const outbox = join("busy", "outbox", "1ACAR");
  mkdirSync(outbox, { recursive: true });
  await serving(["--spool", "busy"], async () => {
    const held = openSync(join("busy", "inbox", "1.txt"), constants.O_WRONLY | constants.O_CREAT | EXCLUSIVE);
    writeFileSync(held, encode(echo("FIRST")));
    writeFileSync(join("busy", "inbox", "2.txt"), encode(echo("SECOND")));
    await sleep(700);
    deepStrictEqual(filesBelow(outbox), []);
    closeSync(held);
    await until(() => filesBelow(outbox).length === 2);
  });
  const answers = filesBelow(outbox).map((name) => decode(readFileSync(join(outbox, name)))[0]?.items);
  match(JSON.stringify(answers), /FIRST.*SECOND/);
});

test("every scenario gives its golden files", { skip: isShort }, () => {
  match(naccs("replay", packagePath("fixtures"), "--check"), /[1-9]\d* run, 0 failed/);
});
