import type { Blocks } from "../../../generated/layouts.js";
import type { DangerousGoods } from "../../../store/dangerous-goods/dangerous-goods.js";
import { checkLoadingPort, sellsSpace } from "../../booking/common/bookings.js";
import { isYard } from "../../common/operators.js";
import type { Checking, Services } from "../../procedure.js";

type Key = Pick<DangerousGoods, "dangerousGoodsNumber">;

export const STATUS = { registered: "1", correctionRequested: "2", confirmed: "3" } as const;

export function checkConsignment(
  context: Checking<"loadingPortAbroad" | "dangerousYardNotYard">,
  { loadingPort, yard }: Blocks["dangerousConsignment"],
): void {
  checkLoadingPort(context, loadingPort);
  if (!isYard(context, yard)) context.refuse("dangerousYardNotYard");
}

function mayCheck(context: Services, declaration: DangerousGoods): boolean {
  return context.sender.code === declaration.yard || sellsSpace(context, context.sender, declaration);
}

export function maySee(context: Services, declaration: DangerousGoods): boolean {
  return context.sender.code === declaration.declarant || mayCheck(context, declaration);
}

export function ownDeclaration(
  { sender, store, refuse }: Checking<"dangerousGoodsUnknown" | "notTheDeclarant">,
  key: Key,
): DangerousGoods {
  const declaration = store.dangerousGoods.find(key) ?? refuse("dangerousGoodsUnknown");
  if (declaration.declarant !== sender.code) refuse("notTheDeclarant");
  return declaration;
}

export function declarationToCheck(
  context: Checking<"dangerousGoodsUnknown" | "notTheChecker" | "dangerousGoodsConfirmed">,
  key: Key,
): DangerousGoods {
  const declaration = context.store.dangerousGoods.find(key) ?? context.refuse("dangerousGoodsUnknown");
  if (!mayCheck(context, declaration)) context.refuse("notTheChecker");
  checkUnconfirmed(context, declaration);
  return declaration;
}

export function checkUnconfirmed({ refuse }: Checking<"dangerousGoodsConfirmed">, { status }: DangerousGoods): void {
  if (status === STATUS.confirmed) refuse("dangerousGoodsConfirmed");
}
