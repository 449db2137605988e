import { defineProcedure } from "../procedure.js";

export const confirmAccident = defineProcedure("DMC", ({ input, store, refuse }) => {
  const accident = input.billNumber
    ? (store.marks.find({ number: input.billNumber, mark: "accident" }) ?? refuse("noAccident"))
    : (store.marks.find({ number: input.containerNumber, mark: "containerAccident" }) ?? refuse("noContainerAccident"));
  store.marks.remove(accident);
});
