// Compiled, never run: package.test.ts checks this file against the built declarations.
import { type Centre, createCentre, decode, encode, type Input, type Message, type Output } from "naccs-sim";

const centre: Centre = createCentre({ registry: { users: {} }, strict: true });
const header = { procedure: "MFR", user: "1ACAR" } as const;

const { outputs } = centre.send({
  header,
  items: { packages: 100, consignee: { name: "KAMOME TRADING" }, containers: [{ seals: ["SEAL1"] }] },
});
centre.send<string>({ header, items: { addedByOverlay: "A" } });

// @ts-expect-error: no such item
centre.send({ header, items: { vesel: "DEMO1" } });
// @ts-expect-error: no such item in a group
encode({ header, items: { consignee: { nam: "KAMOME TRADING" } } });
// @ts-expect-error: it repeats
encode({ header, items: { containers: "DEMU0000016" } });
// @ts-expect-error: no user
encode({ header: { procedure: "TCC" } });
// @ts-expect-error: no such fault
centre.addFault({ fault: "A9999" });

for (const output of outputs) {
  if (output.code === "SAS0850") output.items.bills[0]?.billNumber satisfies string | undefined;
  if (output.code === "*CCMSG") output.items.resultCode satisfies string;
  // @ts-expect-error: a notice has no list
  if (output.code === "*SMFR") output.items.bills;
  // @ts-expect-error: no such output
  if (output.code === "SAS0859") break;
}
outputs.find(({ header }) => header.user === "1ACUS")?.bytes satisfies Buffer | undefined;
outputs.find((output) => output.code === "*SMFR") satisfies Output<"*SMFR"> | undefined;

const check: Message<"TCC"> = { header: { procedure: "TCC", user: "1ACAR" } };
for (const message of decode(encode(check))) {
  if (message.code === "TCC") message satisfies Input<"TCC">;
  encode(message);
}
