import type { Context } from "../../procedure.js";
import { managerOf } from "../common/places.js";

/** 処理区分コード of a request to extend the period. */
export const EXTEND = "3";

interface Route {
  readonly status: string;
  readonly declarant: string;
  readonly customsOffice: string;
  readonly origin: string;
  readonly destination: string;
}

/** The bonded areas have heard only of a transport that was approved. */
export function partiesTo(context: Context<"SOT">, before: Route, after: Route): (string | undefined)[] {
  const places = before.status === "approved" ? [before.origin, before.destination, after.destination] : [];
  const customs = context.registry.customsOffices.get(before.customsOffice)?.user;
  return [before.declarant, customs, ...places.map((place) => managerOf(context, place))];
}
