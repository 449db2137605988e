import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a request is refused, corrected and booked, and its answer changes", () => {
  const replies = playScenario("scenarios/booking/refused-then-booked");
  expect(refusals(replies)).toEqual({});
  const { requestNumber } = replies["04-brr"].items;
  expect(replies["03-brr11"].one("SZZ6090").emailAddresses).toEqual(["export@forwarder.example"]);
  expect(replies["05-bra"].one("SZZ6070", "1AFWD")).toMatchObject({ requestNumber, voyage: "002W" });
  expect(replies["08-bkr"].one("SZZ6060", "1AFWD")).toMatchObject({ requestNumber, bookingNumber: "BOOK0001" });
  expect(replies["10-bkc-accept"].one("SZZ6060").equipment).toMatchObject([{ containerCount: "1" }]);

  const emails = Object.entries(replies).flatMap(([stem, { exchange }]) =>
    exchange.emails.map(({ emailAddress }) => `${stem} ${emailAddress}`),
  );
  expect(emails).toEqual([
    "04-brr booking@demo-line.example",
    "05-bra export@forwarder.example",
    "07-brr-correct booking@demo-line.example",
    "08-bkr export@forwarder.example",
    "09-bkc-refuse export@forwarder.example",
    "10-bkc-accept export@forwarder.example",
  ]);
});
