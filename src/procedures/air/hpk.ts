import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { inherit, receive } from "./common/consignments.js";

export const confirmAirHouses = defineProcedure("HPK", (context) => {
  const { input, store, refuse } = context;
  const master =
    store.airStock.find({ ...input, side: "import", area: ownBondedArea(context) }) ?? refuse("awbNotHere");
  const houses = input.houses.map((house) => ({ ...house, side: master.side }));
  const isAwaited = (house: (typeof houses)[number]): boolean => {
    const known = store.awbs.find(house);
    return known?.masterAwbNumber === input.awbNumber && known.awaited > 0;
  };
  const isContinued = store.airMarks.find({ ...master, mark: "housesConfirmed" }) && houses.every(isAwaited);
  if (master.stored === master.declared && !isContinued) refuse("awbNotHere");

  for (const [index, house] of houses.entries()) {
    if (store.awbs.find(house) && !isAwaited(house)) refuse("awbRegistered", index);
    receive(context, house, master.area, index);
    store.awbs.update(house, { masterAwbNumber: input.awbNumber });
    inherit(context, house, master);
    const isOver = Number(house.packages) > Number(house.manifestedPackages || house.packages);
    if (isOver) store.airMarks.save({ ...house, mark: "over" });
  }
  store.airStock.add(master, master.area, { stored: master.declared - master.stored });
  store.airMarks.save({ ...master, mark: "housesConfirmed" });
});
