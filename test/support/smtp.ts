import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

const HOST = "127.0.0.1";
const linesOf = (socket) => createInterface({ input: socket.setEncoding("latin1") }).on("error", () => {});

/** As gateways write them: no space after the colon, and no date. */
export const gatewayHeaders = (encoding = "8bit") =>
  `From:gw@example.test\r\nTo:NACCS@MAIL.TEST.NACCS6\r\nMime-Version:1.0\r\nContent-Type:Text/xml; charset="EUC-JP"\r\nContent-Transfer-Encoding:${encoding}\r\n\r\n`;

/** A client that sends just what it is told to. Its text is Latin-1, so a character is a byte. */
export async function dialSmtp(port) {
  const socket = connect(port, HOST);
  onTestFinished(() => void socket.destroy());
  const lines = linesOf(socket)[Symbol.asyncIterator]();
  const write = (text) => socket.write(text, "latin1");

  /** Undefined once the server has hung up. */
  async function reply() {
    const { value } = await lines.next();
    return value?.[3] === "-" ? `${value}\n${await reply()}` : value;
  }
  function say(line) {
    write(`${line}\r\n`);
    return reply();
  }
  async function startMail(from = "gw@example.test", to = "NACCS@MAIL.TEST.NACCS6") {
    for (const command of ["HELO gateway", `MAIL FROM:${from}`, `RCPT TO:${to}`, "DATA"]) {
      const answer = await say(command);
      if (!/^(250|354) /.test(answer)) throw new Error(`${command}: ${answer}`);
    }
  }
  /** Adds a line end of its own before the dot, as gateways do. */
  const endMail = (body, headers = gatewayHeaders()) =>
    say(`${headers}${body.toString("latin1").replace(/^\./gm, "..")}\r\n.`);
  const mail = (body, headers = undefined) => startMail().then(() => endMail(body, headers));

  return { greeting: await reply(), socket, write, reply, say, startMail, endMail, mail };
}

/**
 * A user's own server, which knows six commands and hangs up on any other. `answer(step)` may give another reply to
 * `connect`, a command or `.`; an empty one is silence.
 */
export async function gatewayListener(answer = (_step) => undefined) {
  const gateway = { port: 0, commands: [], mails: [] };
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on("error", () => {}));
    let data = null;
    function respond(step, usual) {
      const reply = answer(step) ?? usual;
      if (reply) socket.write(`${reply}\r\n`);
      if (/^[24]21/.test(reply)) socket.end();
      return reply === usual;
    }
    respond("connect", "220 gateway");
    linesOf(socket).on("line", (line) => {
      if (data === null) {
        gateway.commands.push(line);
        if (!/^(HELO \S+|MAIL FROM:<\S+>|RCPT TO:<\S+>|DATA|RSET|QUIT)$/.test(line)) return socket.destroy();
        const verb = line.slice(0, 4);
        if (respond(verb, { DATA: "354 go on", QUIT: "221 bye" }[verb] ?? "250 ok") && verb === "DATA") data = "";
      } else if (line === ".") {
        if (respond(".", "250 ok")) gateway.mails.push(splitMail(data));
        data = null;
      } else {
        data += `${line.replace(/^\./, "")}\r\n`;
      }
    });
  });
  await once(server.listen(0, HOST), "listening");
  gateway.port = server.address().port;
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return gateway;
}

export function splitMail(mail) {
  const end = mail.indexOf("\r\n\r\n");
  return { headers: mail.slice(0, end).split(/\r\n(?! )/), body: Buffer.from(mail.slice(end + 4), "latin1") };
}
