import { ahr, amr, atd, deletion } from "../../support/messages/advance-filing.js";
import { dnc, lifting, placing } from "../../support/messages/advance-notices.js";
import { bll, unlink } from "../../support/messages/bill-links.js";
import { container } from "../../support/messages/cargo.js";
import { houseNumber } from "../../support/messages/houses.js";

const isOcean = (filing) => !filing.masterBillNumber;
const sailingOf = ({ vessel, voyage, carrier, loadingPort }) => ({ vessel, voyage, carrier, loadingPort });
const plan = (world) => ({ plannedDepartureDate: world.inDays(2), arrivalDate: world.inDays(5), ...world.amounts() });
const ocean = (world, changes) =>
  amr({ ...plan(world), operator: "1ACYD", containers: [container(world.newSerial())], ...changes });

export const advanceFiling = {
  AMR: (world) => [
    "1ACAR",
    ocean(world, { billNumber: world.newBill("filings"), ...world.maybe(0.15, { masterFlag: "M" }) }),
  ],
  AHR(world) {
    const houseBillNumber = houseNumber(world.pick([1, 2, 3]));
    const masterBillNumber = world.pick(["DEMO0001", "DEMO0002"]);
    return ["1ANVO", ahr({ ...plan(world), masterBillNumber, houseBillNumber })];
  },
  CMR(world) {
    const filing = world.row("filings", isOcean);
    const key = { ...sailingOf(filing), billNumber: filing.billNumber };
    return ["1ACAR", world.chance(0.25) ? deletion(key) : ocean(world, { processType: "5", ...key })];
  },
  CHR(world) {
    const filing = world.row("filings", (row) => !isOcean(row));
    const key = { ...sailingOf(filing), masterBillNumber: filing.masterBillNumber, houseBillNumber: filing.billNumber };
    return ["1ANVO", world.chance(0.25) ? deletion(key) : ahr({ processType: "5", ...plan(world), ...key })];
  },
  ATD(world) {
    const departure = { ...sailingOf(world.row("filings")), departureDate: world.inDays(world.pick([0, 2])) };
    return ["1ACAR", atd({ ...departure, ...world.maybe(0.2, { processType: "5" }) })];
  },
  CMV(world) {
    const filing = world.row("filings", isOcean);
    const next = { ...sailingOf(filing), vessel: filing.vessel === "DEMO1" ? "DEMO2" : "DEMO1" };
    const departure = { plannedDepartureDate: world.inDays(2), plannedDepartureTime: "1800", gmtOffset: "+0900" };
    return ["1ACAR", { previous: sailingOf(filing), ...next, ...departure, billNumbers: [filing.billNumber] }];
  },
  BLL(world) {
    const side = (linkSide) => world.rows("billLinks", { linkSide }).map(({ billNumber }) => billNumber);
    if (side("B").length > 0) return ["1ACAR", unlink(side("B"), side("A"))];
    const [before, ...after] = world
      .suiting(
        "filings",
        (row) =>
          isOcean(row) && !row.masterFlag && world.rows("advanceNotices", { billNumber: row.billNumber }).length === 0,
      )
      .map(({ billNumber }) => billNumber);
    return ["1ACAR", bll([before], world.some(after))];
  },
  CDN01(world) {
    const { billNumber } = world.row("filings");
    const [notice] = world.rows("advanceNotices", { billNumber });
    const code = world.pick(["HLD", "DNL", "DNU", "SPD", "SPD"]);
    return ["1ACUS", notice ? lifting(notice.noticeCode, billNumber) : placing(code, billNumber)];
  },
  DNC(world) {
    const { billNumber } = world.row("advanceNotices", ({ noticeCode }) => noticeCode === "SPD");
    return ["1ACAR", dnc({ arrivalDate: world.inDays(5), startDate: world.inDays(5), billNumbers: [billNumber] })];
  },
};
