import { AIR, numbered } from "../../support/messages/clearance.js";

/** A message about a declaration that suits it, in that declaration's system. The user `customs` is its office. */
export function about(world, table, user, suits, items = () => ({})) {
  const declaration = world.row(table, suits);
  const header = declaration.system === "air" ? AIR : {};
  const sender = user === "customs" ? `${declaration.customsOffice || "1A"}CUS` : user;
  return [sender, numbered(declaration.declarationNumber, items(declaration, header)), header];
}

export const hasStatus =
  (...statuses) =>
  ({ status }) =>
    statuses.includes(status);
