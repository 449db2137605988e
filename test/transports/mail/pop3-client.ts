import { connect } from "node:net";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

/** A client of a line protocol, on a raw socket. Its strings hold a character for each byte. */
export async function dial(port) {
  const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
  onTestFinished(() => void socket.destroy());
  const reader = createInterface({ input: socket, crlfDelay: Number.POSITIVE_INFINITY }).on("error", () => {});
  socket.on("error", () => {}).on("close", () => reader.close());
  const lines = reader[Symbol.asyncIterator]();
  /** Gives nothing once the server has hung up. */
  const read = async () => (await lines.next().catch(() => ({}))).value;

  function say(line) {
    socket.write(`${line}\r\n`, "latin1");
    return read();
  }

  /** The lines up to the lone dot, as they came. */
  async function readBlock() {
    const block = [];
    for (let line = await read(); line !== "."; line = await read()) {
      if (line === undefined) throw new Error("The connection ended before the lone dot");
      block.push(line);
    }
    return block;
  }

  async function ask(line) {
    const status = await say(line);
    if (!status?.startsWith("+OK")) throw new Error(`${line}: ${status}`);
    return readBlock();
  }

  return { socket, read, say, readBlock, ask, greeting: await read() };
}

export async function logIn(port, name, password = "DEMOPASS") {
  const client = await dial(port);
  await client.say(`USER ${name}`);
  return { ...client, welcome: await client.say(`PASS ${password}`) };
}

export const unstuffed = (lines) =>
  Buffer.from(lines.map((line) => `${line.replace(/^\./, "")}\r\n`).join(""), "latin1");

export const bodyOf = (mail) => mail.subarray(mail.indexOf("\r\n\r\n") + 4);

/** Fetches and deletes every mail of a user, and gives their bodies. */
export async function collect(port, user) {
  const client = await logIn(port, user);
  const bodies = [];
  for (const line of await client.ask("LIST")) {
    const [number] = line.split(" ");
    bodies.push(bodyOf(unstuffed(await client.ask(`RETR ${number}`))));
    await client.say(`DELE ${number}`);
  }
  await client.say("QUIT");
  return bodies;
}
