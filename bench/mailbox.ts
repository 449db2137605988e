import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import Pop3Command from "node-pop3";
import { createTransport } from "nodemailer";
import { encode } from "../src/index.js";
import { NACCS } from "./command.js";
import { atMost, count, type Figure, median, scratchFolder, serials } from "./measure.js";
import { RELEASE, releasedFile } from "./release.js";
import { CLOCK } from "./samples.js";

const MAILS = 40_000;
const MESSAGES_PER_MAIL = 5000;
const LOGINS = 5;
const host = "127.0.0.1";

export async function mailbox(): Promise<Figure[]> {
  const ours = await timeLogins(NACCS);
  const released = await timeLogins(releasedFile("dist/cli/main.js"));
  return (["first", "later"] as const).map((login) => {
    const work = `A ${login} POP3 login and STAT with ${count(MAILS)} mails`;
    const measured = `${count(ours[login])} ms`;
    const target = atMost(ours[login] / released[login], 0.1);
    return { work, measured: `${measured}; ${RELEASE.version} ${count(released[login])} ms`, target };
  });
}

async function timeLogins(main: string): Promise<{ first: number; later: number }> {
  const call = [main, "serve", "--spool", scratchFolder(), "--clock", CLOCK, "--smtp-port", "0", "--pop3-port", "0"];
  const server = spawn(process.execPath, call, { stdio: ["ignore", "ignore", "pipe"] });
  try {
    let log = "";
    for await (const line of createInterface(server.stderr)) {
      log += `${line}\n`;
      if (/\bready\b/.test(line)) break;
    }
    server.stderr.resume();
    const [smtp, pop3] = [portOf("SMTP", log), portOf("POP3", log)];
    await fill(smtp);
    const first = await logIn(pop3);
    const times: number[] = [];
    for (const _ of serials(LOGINS)) times.push(await logIn(pop3));
    return { first, later: median(times) };
  } finally {
    server.kill();
    await once(server, "exit");
  }
}

function portOf(protocol: string, log: string): number {
  const port = new RegExp(`^${protocol} .*:(\\d+)$`, "m").exec(log)?.[1];
  if (!port) throw new Error(`The server names no ${protocol} port:\n${log}`);
  return Number(port);
}

async function fill(port: number): Promise<void> {
  const check = encode({ header: { procedure: "TCC", user: "1ABRK" }, items: {} });
  const raw = Buffer.concat([Buffer.from("Subject: TCC\r\n\r\n"), ...serials(MESSAGES_PER_MAIL).map(() => check)]);
  const envelope = { from: "gateway@example.test", to: "naccs@example.test" };
  for (const _ of serials(MAILS / MESSAGES_PER_MAIL)) await createTransport({ host, port }).sendMail({ envelope, raw });
}

async function logIn(port: number): Promise<number> {
  const client = new Pop3Command({ host, port, user: "1ABRK", password: "DEMOPASS" });
  const start = performance.now();
  const status = await client.STAT();
  const taken = performance.now() - start;
  await client.QUIT();
  if (!status.startsWith(`${MAILS} `)) throw new Error(`The mailbox has ${status}`);
  return taken;
}
