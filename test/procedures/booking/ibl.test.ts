import { expect, test } from "vitest";
import { bkcCancel, bkr, equipment } from "../../support/messages/booking.js";
import { TestCentre } from "../../support/test-centre.js";

test("IBL lists the standing bookings of a vessel that name the yard", () => {
  const centre = new TestCentre();
  const bookings = {
    BOOK0001: {},
    LATER: { voyage: "003W" },
    OTHER: { loadingYard: "1ACY2" },
    INLAND: { loadingYard: "1ACY2", receiptYard: "1ACYD" },
  };
  for (const [bookingNumber, changes] of Object.entries(bookings))
    centre.accepts("1ACAR", "BKR", bkr({ bookingNumber, ...changes }));
  const listed = (items) => centre.accepts("1ACYD", "IBL", { vessel: "DEMO1", ...items }).items.bookings;
  expect(listed().map(({ bookingNumber }) => bookingNumber)).toEqual(["BOOK0001", "INLAND", "LATER"]);
  centre.accepts("1ACAR", "BKC", bkcCancel());
  expect(listed({ voyage: "002W" })).toMatchObject([{ bookingNumber: "INLAND", equipment: [equipment()] }]);
  centre.refuses("1ACYD", "IBL", { vessel: "DEMO1", carrier: "SMPL" }, "E9001-SEN -0000");
});

test("IBL pages by 50", () => {
  const centre = new TestCentre();
  for (let serial = 100; serial <= 150; serial++) centre.accepts("1ACAR", "BKR", bkr({ bookingNumber: `B${serial}` }));
  const pages = centre.pages("1ACYD", "IBL", { vessel: "DEMO1" });
  expect(pages.map(({ items }) => items.bookings.at(-1).bookingNumber)).toEqual(["B149", "B150"]);
});
