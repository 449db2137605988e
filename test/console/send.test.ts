import { expect, test } from "vitest";
import { fileOfDraft } from "../../src/console/send/draft.js";
import { openSample } from "../../src/console/send/openings.js";
import { sampleOf } from "../../src/replay/samples/sample-of.js";
import { fromDocument } from "../../src/wire/document.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { serveConsole } from "../support/console.js";
import { overlayFolder, tableOf } from "../support/overlay.js";
import { message, layouts as ours, TestCentre } from "../support/test-centre.js";

const VESSEL = { vessel: "KAZE1", vesselName: "KAZE MARU", vesselNationality: "JP", carrier: "DEMO" };

async function serve() {
  const served = await serveConsole();
  const post = (action, fields, procedure = "VBX") => {
    const body = JSON.stringify({ procedure, fields: { "header:user": "1ACAR", "header:system": "2", ...fields } });
    return fetch(`${served.url}/console/send/${action}`, { method: "POST", body });
  };
  const get = async (path) => (await fetch(served.url + path)).text();
  return { ...served, post, get, store: served.centre.centre.store };
}

/** A VBX whose lines have been edited, with its length put right. */
function editedVessel(edit) {
  const [header, ...body] = message("1ACAR", "VBX", VESSEL).toString("latin1").split("\r\n").slice(0, -1);
  const rest = `\r\n${edit(body).join("\r\n")}\r\n`;
  return Buffer.from(header.slice(0, -6) + String(header.length + rest.length).padStart(6, "0") + rest, "latin1");
}

test("the file is the wire message, but for its password", async () => {
  const { post } = await serve();
  const file = Buffer.from(await (await post("file", VESSEL)).arrayBuffer());
  expect(file.toString("latin1")).toBe(
    message("1ACAR", "VBX", VESSEL).toString("latin1").replace("DEMOPASS", "********"),
  );
});

test("the reply to a sent form waits for the sender's client, once", async () => {
  const { post, store, logged } = await serve();
  expect(await (await post("submit", VESSEL)).json()).toEqual({ page: "/journal/1" });
  expect(store.journal.get({ id: 1 })).toMatchObject({ origin: "console", resultCode: "00000" });
  expect(store.outputs.ofEntry(1)).toMatchObject([{ recipient: "1ACAR", route: "spool", delivered: false }]);
  expect(logged.join()).toContain("console: 1ACAR VBX 00000");
});

test.each([
  ["too long", { vesselName: "M".repeat(36) }, "vesselName"],
  ["outside JIS X 0208", { vesselName: "丸🚢" }, "vesselName"],
  ["not in its table", { vesselNationality: "QQ" }, "vesselNationality"],
  ["missing", { vessel: "" }, "vessel"],
  ["an unknown sender", { "header:user": "9ZZZZ" }, "header:user"],
  ["a sender who is not entitled", { "header:user": "1ABRK" }, "header:user"],
])("a value that is %s is refused with the code that the check foretold", async (_, changes, field) => {
  const { post, store } = await serve();
  const { remarks } = await (await post("check", { ...VESSEL, ...changes })).json();
  await post("submit", { ...VESSEL, ...changes });
  const { accepted, resultCode } = store.journal.get({ id: 1 });
  expect([accepted, remarks]).toMatchObject([false, [{ field, code: resultCode }]]);
});

test("what cannot be written is not sent, and the answer says why", async () => {
  const { post, store } = await serve();
  const tag = { ...VESSEL, "header:messageTag": "T".repeat(27) };
  expect((await (await post("check", tag)).json()).remarks).toMatchObject([{ field: "header:messageTag" }]);
  expect((await (await post("submit", tag)).json()).error).toContain("takes 27 bytes, but the item has 26");
  for (const misfit of [{ vesel: "X" }, { vessel: "A\r\nB" }, { "header:password": "X" }]) {
    expect((await post("submit", misfit)).status).toBe(400);
  }
  expect(store.journal.list({ limit: 1 })).toEqual([]);
});

test.each([
  ["surplus lines", editedVessel((body) => [...body, "MORE"]), "has no place for what stood from line"],
  ["too much padding", editedVessel(([first, ...rest]) => [`${first} `, ...rest]), "was padded wrongly"],
  ["a stray control", editedVessel(([, ...rest]) => ["A\0B", ...rest]), "bytes that a form cannot show"],
  ["a wrong password", message("1ACAR", "VBX", VESSEL, { password: "MISTYPED" }), "password was wrong"],
  ["a reserved area in use", message("1ACAR", "VBX", VESSEL, { reserved3: "X" }), "was not blank"],
  ["a wrong length", message("1ACAR", "VBX", VESSEL).subarray(0, -9), "length was wrong"],
])("edit and resend owns up to %s", async (_, bytes, loss) => {
  const { centre, get } = await serve();
  centre.sendBytes(bytes);
  const form = await get("/send?from=1");
  expect(form).toContain(loss);
  expect(form).toContain('value="KAZE MARU"');
  expect(form).not.toMatch(/DEMOPASS|MISTYPED/);
});

test("where no form can be shown, the list of procedures says why", async () => {
  const { centre, get } = await serve();
  centre.sendBytes(Buffer.from(message("1ACAR", "VBX", VESSEL).toString("latin1").replace("VBX", "QQQ")));
  expect(await get("/send?from=1")).toContain("&quot;QQQ&quot;, has no layout");
  expect(await get("/send?from=2")).toContain("The journal has no message");
  expect(await get("/send?procedure=<b>")).toContain("There is no procedure &quot;&lt;b&gt;&quot;");
});

test("the form has no box for what the user's table lacks", async () => {
  const items = tableOf(ours.procedure("MFR").nodes).filter(({ key }) => key !== "remarks");
  const layouts = new Layouts(overlayFolder({ "MFR.yaml": { code: "MFR", items } }));
  const { url } = await serveConsole(new TestCentre({ layouts }));
  const page = await (await fetch(`${url}/send?procedure=MFR`)).text();
  expect(page).toContain('data-path="reference"');
  expect(page).not.toMatch(/data-path="remarks"|<legend>Remarks/);
});

test("the form of every sample makes the sample's own bytes", () => {
  const { centre } = new TestCentre();
  const codes = ours.names("procedures").filter(sampleOf);
  expect(codes.length).toBeGreaterThan(100);
  const linesOf = (bytes) => bytes.toString("latin1").replace("DEMOPASS", "********").split("\r\n");
  for (const code of codes) {
    const { header, items } = sampleOf(code).message;
    const { idNumber = "001" } = header;
    const wanted = fromDocument(ours, { header: { idNumber, password: "DEMOPASS", ...header }, items });
    expect(linesOf(fileOfDraft(centre, openSample(centre, code).draft).bytes), code).toEqual(linesOf(wanted));
  }
});

test("every procedure has a form in Japanese, under an area with a Japanese name", async () => {
  const { get } = await serve();
  expect(await get("/send?lang=ja")).not.toMatch(/<h2>[a-z-]+</);
  for (const { code, name } of ours.allProcedures()) {
    const page = await get(`/send?procedure=${code}&lang=ja`);
    expect(page).toContain(`<span lang="ja">${name}</span>`);
    expect(page, code).not.toMatch(/\[object|undefined/);
  }
}, 60_000);
