import type { Filing } from "../../store/filings.js";
import type { Services } from "../procedure.js";
import { isSameSailing } from "./sailing.js";

/** Judges a master against its houses. One that is not filed takes its vessel from its first house. */
export function judgeMaster({ store, pick }: Services, billNumber: string): Filing {
  const houses = store.filings.housesOf(billNumber);
  const [first] = houses;
  const known = store.filings.find({ billNumber });
  const master =
    first && !known?.filedAt
      ? store.filings.save({ billNumber, ...pick("sailing", first), dischargePort: first.dischargePort })
      : store.filings.get({ billNumber });

  const isFiled = Boolean(master.filedAt);
  return store.filings.update(master, {
    masterMissing: !isFiled,
    housesMissing: master.masterFlag && !first,
    vesselMismatch: isFiled && houses.some((house) => !house.followsMaster && !isSameSailing(house, master)),
  });
}
