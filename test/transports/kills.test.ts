import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { LOOPBACK } from "../../src/transports/listener.js";
import { startServer } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";
import { message } from "../support/test-centre.js";
import { beginMail, DRIVERS, demo, http, mail, request, startGateway, twoWay, usersWith } from "./drivers.js";
import { login } from "./http/http-client.js";
import { logIn } from "./mail/pop3-client.js";
import { Client, echo, eventually, gist, newVessel } from "./spool/test-spool.js";

const LISTENERS = ["http", "smtp", "pop3"];

/** A real server with every transport on. After `kill`, `start` runs another on the same database. */
async function serve(deliveries) {
  const site = { folders: new Client(), gateway: await startGateway(), ports: {}, responses: [] };
  const registry = site.folders.path("registry.json");
  writeFileSync(
    registry,
    JSON.stringify({ ...demo, users: { ...demo.users, ...usersWith(deliveries, site.gateway) } }),
  );
  const listeners = LISTENERS.flatMap((name) => [`--${name}-port`, "0"]);
  async function start() {
    const server = await startServer(["--spool", site.folders.root, "--registry", registry, ...listeners]);
    for (const name of LISTENERS) {
      site.ports[name] = Number(new RegExp(`${name} listens on .*:(\\d+)`, "i").exec(server.log())[1]);
    }
    return () => server.stop("SIGKILL");
  }
  return { site, start, kill: await start() };
}

test("a kill keeps each output that was read but not confirmed, and drops each message that was half sent", async () => {
  const { site, start, kill } = await serve({ "1ACUS": http, "1ACAR": twoWay });
  const queue = async () => (await request(site, "/outputs", { headers: login("1ACUS") })).json();

  await mail.send(site, echo("DELETED"));
  await mail.take(site, "1ABRK");
  await mail.send(site, echo("MARKED"));
  const reader = await logIn(site.ports.pop3, "1ABRK");
  const uids = await reader.ask("UIDL");
  await reader.ask("RETR 1");
  expect(await reader.say("DELE 1")).toMatch(/^\+OK/);

  await beginMail(site, echo("HALF A MAIL"));
  const half = newVessel("HALF");
  const poster = connect(site.ports.http, LOOPBACK).on("error", () => {});
  onTestFinished(() => void poster.destroy());
  poster.write(`POST /messages HTTP/1.1\r\nHost: ${LOOPBACK}:${site.ports.http}\r\n`);
  poster.write(`Content-Length: ${2 * half.length}\r\n\r\n${half}`);

  site.gateway.isStalled = true;
  await twoWay.send(site, message("1ACAR", "AMR", amr()));
  await eventually(() => expect(site.gateway.mails).toHaveLength(1));
  const queued = await queue();
  expect(queued).toMatchObject([{ header: { outputCode: "SZZ0010" } }]);

  await kill();
  site.gateway.isStalled = false;
  await start();

  const again = await logIn(site.ports.pop3, "1ABRK");
  expect(await again.ask("UIDL")).toEqual(uids);
  await again.say("QUIT");
  expect((await mail.take(site, "1ABRK")).map(gist)).toEqual(["MARKED"]);
  expect(await queue()).toEqual(queued);
  await eventually(() => expect(site.gateway.mails).toEqual([site.gateway.mails[0], site.gateway.mails[0]]));
  await http.send(site, half);
  expect(site.responses.map(gist)).toEqual(["HALF"]);
});

test("a kill amid traffic on all transports loses no acknowledged message, and no reply to one", async () => {
  const { site, start, kill } = await serve({ "1ACA2": twoWay });
  const streams = DRIVERS.map((driver, index) => {
    const [user, carrier] = driver === twoWay ? ["1ACA2", "SMPL"] : ["1ACAR", "DEMO"];
    const vessel = { vesselName: "NEW MARU", vesselNationality: "JP", carrier };
    const register = (code) => message(user, "VBX", { vessel: code, ...vessel });
    return { driver, user, register, prefix: `T${index}N`, acknowledged: [] };
  });

  let isKilled = false;
  const sending = streams.map(async ({ driver, register, prefix, acknowledged }) => {
    while (!isKilled) {
      const code = prefix + acknowledged.length;
      await driver.send(site, register(code));
      acknowledged.push(code);
    }
  });
  const ended = Promise.allSettled(sending);
  await Promise.race([
    eventually(() => expect(streams.filter(({ acknowledged }) => acknowledged.length < 5)).toEqual([])),
    ...sending,
  ]);
  isKilled = true;
  await kill();
  await start();
  await ended;

  for (const { driver, user, register, prefix, acknowledged } of streams) {
    // Each is refused now if it had its effect.
    await driver.send(site, Buffer.concat(acknowledged.map(register)));
    const replies = [];
    await eventually(async () => {
      replies.push(...(await driver.take(site, user)).map(gist));
      expect(replies.slice(-acknowledged.length)).toEqual(acknowledged.map(() => "E9001"));
    });
    // The message that was under way may have had its effect, and the mail that was under way may have gone twice.
    const underWay = prefix + acknowledged.length;
    const accepted = replies.filter((reply) => reply !== "E9001" && reply !== underWay);
    expect(driver === twoWay ? [...new Set(accepted)] : accepted, driver.name).toEqual(acknowledged);
    expect(replies.filter((reply) => reply === "E9001")).toHaveLength(acknowledged.length);
  }
});
