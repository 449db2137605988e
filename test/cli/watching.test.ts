import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MAIN, naccs, scratchFolder, startServer } from "../support/cli.js";
import { gatewayListener } from "../support/smtp.js";
import { message } from "../support/test-centre.js";
import { Client, echo, eventually } from "../transports/spool/test-spool.js";

const registryWith = (settings = {}) =>
  JSON.stringify({ users: { "1ABRK": { role: "broker", password: "DEMOPASS", ...settings } } });

async function serve() {
  const client = new Client();
  const [registry, layouts] = [client.path("名簿.json"), client.path("layouts")];
  writeFileSync(registry, registryWith({ password: "OLDPASS" }));
  mkdirSync(layouts);
  const server = await startServer(["--spool", client.root, "--registry", registry, "--layouts", layouts]);

  /** Makes a change, and waits for what the server says of it. */
  async function change(make, expected = /Reloaded/) {
    const known = server.log().length;
    make();
    await eventually(() => expect(server.log().slice(known)).toMatch(expected));
  }
  async function answerTo(bytes) {
    const count = client.answers().length;
    client.drop(`${count}.txt`, bytes);
    await eventually(() => expect(client.answers()).toHaveLength(count + 1));
    return client.answers().at(-1);
  }
  return { client, registry, layouts, change, answerTo };
}

test("a server takes a saved registry, and keeps the old one while the new is defective or gone", async () => {
  const { client, registry, change, answerTo } = await serve();
  expect(await answerTo(echo("ONE"))).toMatch(/^A\d{4}/);
  await change(() => writeFileSync(registry, registryWith()));
  expect(await answerTo(echo("TWO"))).toBe("TWO");
  await change(() => writeFileSync(registry, registryWith({ role: "pirate" })), /stay in use:\n.*名簿\.json:1/);
  await change(() => unlinkSync(registry), /stay in use:\n.*no such file/);
  expect(await answerTo(echo("THREE"))).toBe("THREE");

  const gateway = await gatewayListener();
  writeFileSync(`${registry}.new`, registryWith({ delivery: { via: "smtp", host: "127.0.0.1", port: gateway.port } }));
  await change(() => renameSync(`${registry}.new`, registry));
  client.drop("mailed.txt", echo("FOUR"));
  await eventually(() => expect(gateway.mails).toHaveLength(1));
});

test("a server takes a saved layout", async () => {
  const { registry, layouts, change, answerTo } = await serve();
  await change(() => writeFileSync(registry, registryWith()));
  const blank = message("1ABRK", "TCC", {});
  expect(await answerTo(blank)).toBe("");
  mkdirSync(join(layouts, "procedures"));
  const file = join(layouts, "procedures", "TCC.yaml");
  await change(() => writeFileSync(file, "code: TCC\nitems: 7\n"), /stay in use:\n.*TCC\.yaml/);
  await change(() => writeFileSync(file, "code: TCC\nitems: [{ key: text1, required: true }]\n"));
  expect(await answerTo(blank)).toMatch(/^[A-Z]\d{4}$/);
});

test("replay --watch runs again after each save, and outlives a defective file", async () => {
  const folder = scratchFolder();
  const step = join(folder, "01-TCC.txt");
  writeFileSync(step, echo("ONE"));
  const out = join(folder, "out");
  const child = spawn(process.execPath, [MAIN, "replay", folder, "--watch", "--out", out]);
  const closed = once(child, "close");
  onTestFinished(() => child.kill() && closed);
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const ran = (times) => eventually(() => expect(log.match(/Watching/g)).toHaveLength(times));
  const written = () =>
    textFilesBelow(out)
      .map((file) => readFileSync(file, "latin1"))
      .join();

  await ran(1);
  writeFileSync(join(folder, "scenario.yaml"), "clock: never\n");
  await ran(2);
  expect(log).toContain("scenario.yaml:1");
  unlinkSync(join(folder, "scenario.yaml"));
  writeFileSync(step, echo("TWO"));
  await eventually(() => expect(written()).toContain("TWO"));
  expect(naccs(["replay", join(folder, "absent"), "--watch"]).status).toBe(2);
});

const textFilesBelow = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".txt"))
    .map((name) => join(folder, name));
