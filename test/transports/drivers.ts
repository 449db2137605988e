import { existsSync, readFileSync, rmSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../src/files/package-path.js";
import { LOOPBACK } from "../../src/transports/listener.js";
import { cutMessages } from "../../src/wire/frames/cutting.js";
import { readOutput } from "../support/reply.js";
import { layouts } from "../support/test-centre.js";
import { login } from "./http/http-client.js";
import { bodyOf, collect, dial } from "./mail/pop3-client.js";
import { eventually } from "./spool/test-spool.js";

/*
 * A driver is a client of one transport. `send` ends when the centre has acknowledged the message, and `take` gives a
 * user's outputs and confirms them. Both take a site: `{ folders, ports, gateway, responses }`.
 */

let dropped = 0;

export const spool = {
  name: "spool",
  delivery: () => ({ via: "spool" }),
  async send({ folders }, bytes) {
    const name = `${++dropped}.txt`;
    folders.drop(name, bytes);
    await eventually(() => expect(folders.list("processed")).toContain(name));
  },
  take({ folders }, user) {
    if (!existsSync(folders.path("outbox", user))) return [];
    return folders.list("outbox", user).map((name) => {
      const bytes = folders.read("outbox", user, name);
      rmSync(folders.path("outbox", user, name));
      return bytes;
    });
  },
};

export const mail = {
  name: "SMTP and POP3",
  delivery: () => ({ via: "mailbox" }),
  send: sendMail,
  take: ({ ports }, user) => collect(ports.pop3, user),
};

export const twoWay = {
  name: "SMTP two-way",
  delivery: ({ port }) => ({ via: "smtp", host: LOOPBACK, port }),
  send: sendMail,
  take: ({ gateway }, user) => takeOwn(gateway.bodies, user),
};

export const http = {
  name: "HTTP",
  delivery: () => ({ via: "http" }),
  async send(site, body) {
    const response = await request(site, "/messages", { method: "POST", body });
    const bytes = Buffer.from(await response.arrayBuffer());
    // 504 is how a lost reply looks.
    expect([200, 504]).toContain(response.status);
    if (response.ok) site.responses.push(...cutMessages(layouts, bytes).map((piece) => piece.bytes));
  },
  async take(site, user) {
    const headers = login(user);
    const outputs = takeOwn(site.responses, user);
    for (const { id } of await (await request(site, "/outputs", { headers })).json()) {
      outputs.push(Buffer.from(await (await request(site, `/outputs/${id}`, { headers })).arrayBuffer()));
      await request(site, `/outputs/${id}`, { method: "DELETE", headers });
    }
    return outputs;
  },
};

export const DRIVERS = [spool, mail, twoWay, http];

export const request = ({ ports }, path, options) => fetch(`http://${LOOPBACK}:${ports.http}${path}`, options);

/** Writes a mail but for the lone dot that ends it. */
export async function beginMail({ ports }, bytes) {
  const client = await dial(ports.smtp);
  for (const line of ["HELO gateway", "MAIL FROM:<user@example.test>", "RCPT TO:<NACCS@MAIL.TEST.NACCS6>"]) {
    expect(await client.say(line)).toMatch(/^250 /);
  }
  expect(await client.say("DATA")).toMatch(/^354 /);
  const body = bytes.toString("latin1").replace(/^\./gm, "..");
  client.socket.write(`Content-Type: text/plain; charset="EUC-JP"\r\n\r\n${body}`, "latin1");
  return client;
}

async function sendMail(site, bytes) {
  const client = await beginMail(site, bytes);
  expect(await client.say(".")).toMatch(/^250 /);
  await client.say("QUIT");
}

function takeOwn(outputs, user) {
  const own = outputs.filter((bytes) => readOutput(layouts, bytes).to === user);
  outputs.splice(0, outputs.length, ...outputs.filter((bytes) => !own.includes(bytes)));
  return own;
}

/** The users' own SMTP server. While it is stalled, it reads mails and confirms none. */
export async function startGateway() {
  const gateway = { port: 0, bodies: [], mails: [], isStalled: false };
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 1,
    async onData(stream, _session, confirm) {
      // A kill may cut a mail short.
      const received = await buffer(stream).catch(() => undefined);
      if (!received) return;
      gateway.mails.push(received);
      if (gateway.isStalled) return;
      gateway.bodies.push(bodyOf(received));
      confirm();
    },
  }).on("error", () => {});
  await new Promise((resolve) => server.listen(0, LOOPBACK, resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  gateway.port = server.server.address().port;
  return gateway;
}

export const demo = parse(readFileSync(packagePath("fixtures/registry.yaml"), "utf8"), { schema: "failsafe" });

/** Users of the demo registry, whose outputs go the way of a driver: `{ "1ACUS": mail }`. */
export function usersWith(drivers, gateway) {
  return Object.fromEntries(
    Object.entries(drivers).map(([user, driver]) => [
      user,
      { ...demo.users[user], delivery: driver.delivery(gateway) },
    ]),
  );
}
