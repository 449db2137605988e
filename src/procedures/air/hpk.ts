import { defineProcedure } from "../procedure.js";
import { breakDown } from "./common/consignments.js";

export const confirmAirHouses = defineProcedure("HPK", (context) => {
  const { input, store } = context;
  const master = breakDown(context, input.awbNumber, input.houses);
  store.airStock.add(master, master.area, { stored: master.declared - master.stored });
  store.airMarks.save({ ...input, side: "import", mark: "housesConfirmed" });
  for (const house of input.houses) {
    const isOver = Number(house.packages) > Number(house.manifestedPackages || house.packages);
    if (isOver) store.airMarks.save({ ...house, side: "import", mark: "over" });
  }
});
