import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { parse, stringify } from "yaml";
import { packagePath } from "../../../src/files/package-path.js";
import { naccs, scratchFolder, startServer } from "../../support/cli.js";
import { readOutput } from "../../support/reply.js";
import { dialSmtp, gatewayListener, splitMail } from "../../support/smtp.js";
import { layouts, message } from "../../support/test-centre.js";

const page = readFileSync(packagePath("docs/smtp.md"), "utf8");
const block = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(page)[1];

/** Runs the page's `naccs serve`, with the page's user in the demo registry. */
async function serve(cwd, gatewayPort) {
  const registry = parse(readFileSync(packagePath("fixtures/registry.yaml"), "utf8"), { schema: "failsafe" });
  Object.assign(registry.users, parse(block("yaml").replace("2526", gatewayPort)).users);
  writeFileSync(join(cwd, "registry.yaml"), stringify(registry));
  const options = /naccs serve (.*) &/.exec(block("sh"))[1].replace("2525", "0");
  const server = await startServer(options.split(" "), { cwd });
  return { ...server, port: /SMTP listens on .*:(\d+)/.exec(server.log())[1] };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("the recipe sends a message and prints its answer", async () => {
  const [cwd, gatewayPort] = [scratchFolder(), await freePort()];
  const server = await serve(cwd, gatewayPort);
  writeFileSync(join(cwd, "tcc.yaml"), /echo '(.*)'/.exec(block("sh"))[1]);
  const script = block("js").replace(/2525|2526/g, (port) => (port === "2525" ? server.port : gatewayPort));
  const options = { cwd: packagePath("."), encoding: "latin1" };
  const gateway = promisify(execFile)(process.execPath, ["--input-type=module", "--eval", script], options);
  onTestFinished(() => void gateway.child.kill());
  gateway.child.stdin.end(naccs(["encode", "tcc.yaml"], { cwd }).bytes);

  const { body } = splitMail((await gateway).stdout);
  expect(readOutput(layouts, body)).toMatchObject({ code: "*CTCC", items: { text1: "HELLO" } });
  const idle = await dialSmtp(server.port);
  expect(await server.stop()).toBe(0);
  expect(await idle.reply()).toBe("421 The centre is stopping");
});

test("an answer on its way when the centre is killed is sent after the restart", async () => {
  let isStuck = true;
  const gateway = await gatewayListener((step) => (isStuck && step === "DATA" ? "" : undefined));
  const cwd = scratchFolder();
  const first = await serve(cwd, gateway.port);
  expect(await (await dialSmtp(first.port)).mail(message("1ACAR", "TCC", { text1: "KEPT" }))).toMatch(/^250 /);
  await expect.poll(() => gateway.commands, { timeout: 30_000 }).toContain("DATA");
  await first.stop("SIGKILL");

  isStuck = false;
  await (await serve(cwd, gateway.port)).stop();
  expect(gateway.mails.map(({ body }) => readOutput(layouts, body).items.text1)).toEqual(["KEPT"]);
});
