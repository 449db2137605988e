import type { AirHouse } from "../../generated/layouts.js";
import { addDays, type Day, isDay } from "../../time/stamp.js";
import { type Context, defineProcedure } from "../procedure.js";
import { inKilograms } from "./common/consignments.js";

type Registering = Context<"HCH01">;

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
const HALF_A_YEAR = 183;

export const registerAirHouses = defineProcedure("HCH01", (context) => {
  const { input, today, refuse } = context;
  const arrivalDate = input.flightDate && (dayOfFlight(input.flightDate, today) ?? refuse("flightDateUnreal"));
  for (const [index, house] of input.houses.entries()) register(context, house, arrivalDate, index);
});

/** The cargo may have come first. The two counts are then matched here, and otherwise at its carry-in. */
function register(context: Registering, house: AirHouse, arrivalDate: Day, index: number): void {
  const { input, sender, store, refuse } = context;
  const { masterAwbNumber } = input;
  const key = { side: "import", awbNumber: house.awbNumber } as const;
  const known = store.awbs.find(key);
  if (house.awbNumber === masterAwbNumber) refuse("houseIsMaster", index);
  if (known?.registrant && known.registrant !== sender.code) refuse("awbOfAnother", index);
  if (known?.received && known.masterAwbNumber && known.masterAwbNumber !== masterAwbNumber) {
    refuse("houseOfAnotherMaster", index);
  }
  if (store.airMarks.on(key).some(({ mark }) => mark === "importDeclared" || mark === "importPermit")) {
    refuse("houseDeclared", index);
  }
  const weight = inKilograms(context, house.weight, house.weightUnit) ?? refuse("houseTooHeavy", index);

  const [manifested, received] = [Number(house.packages), known?.received ?? 0];
  store.awbs.save({
    ...key,
    packages: Math.max(manifested, received),
    awaited: Math.max(0, manifested - received),
    weight: weight || (known?.weight ?? ""),
    goods: house.goods || (known?.goods ?? ""),
    registrant: sender.code,
    masterAwbNumber,
    arrivalDate: arrivalDate || (known?.arrivalDate ?? ""),
    details: house,
  });
  if (received > manifested) store.airMarks.save({ ...key, mark: "over" });
  else store.airMarks.remove({ ...key, mark: "over" });
}

/** A flight's date, such as 01APR, has no year: it is the one within half a year of today. */
function dayOfFlight(flightDate: string, today: Day): Day | undefined {
  const monthAndDay = String(MONTHS.indexOf(flightDate.slice(2)) + 1).padStart(2, "0") + flightDate.slice(0, 2);
  const [first, last] = [addDays(today, -HALF_A_YEAR), addDays(today, HALF_A_YEAR)];
  return [last, first]
    .map((day) => day.slice(0, 4) + monthAndDay)
    .find((day) => isDay(day) && first <= day && day <= last);
}
