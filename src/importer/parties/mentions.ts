import { ROLES, type Role } from "../../registry/schema.js";
import type { Frame } from "../../wire/frames/frame.js";
import { readInputHeader } from "../../wire/header.js";
import { readItem } from "../../wire/item.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { linesOf } from "../../wire/layout/lines.js";
import type { Item } from "../../wire/layout/model.js";

const SECTIONS = ["users", "carriers", "vessels", "bondedAreas", "customsOffices", "ports"] as const;
export type Section = (typeof SECTIONS)[number];

/** Who and what one input names. Its password is not read. */
export interface Mentions {
  readonly user: string;
  readonly idNumber: string;
  /** The roles that may send it, the likeliest first. */
  readonly roles: readonly Role[];
  readonly codes: Readonly<Record<Section, readonly string[]>>;
  /** The carrier codes with which its house B/L numbers start. */
  readonly houseCarriers: readonly string[];
  /** The container operators, which are yards. */
  readonly yards: readonly string[];
}

/** Some items hold a bonded area or a port, and so name no table. Only an area's code starts with a digit. */
const PLACE_NAME = /保税地域|蔵置場|発送地|到着地|搬入先|ＣＹ|CY/;
const AREA_CODE = /^\d[A-Z0-9]{4}$/;

export function mentionsOf(layouts: Layouts, { header, layout, body }: Frame): Mentions {
  const { user, idNumber, procedure } = readInputHeader(layouts, header);
  const values = linesOf(layout?.nodes ?? [])
    .map(({ item }, index) => ({ item, value: item.secretFrom === undefined ? readItem(item, body[index] ?? "") : "" }))
    .filter(({ value }) => value);
  const codesIn = (section: Section): string[] =>
    values.filter(({ item, value }) => sectionOf(item, value) === section).map(({ value }) => value);
  const senders = layouts.procedure(procedure)?.senders ?? [];
  const roles = senders.flatMap((sender) => ROLES.filter((role) => role === sender));
  return {
    user,
    idNumber,
    roles: roles.length > 0 ? roles : ROLES,
    codes: Object.fromEntries(SECTIONS.map((section) => [section, codesIn(section)])) as Record<Section, string[]>,
    yards: values
      .filter(({ item, value }) => item.key === "operator" && AREA_CODE.test(value))
      .map(({ value }) => value),
    houseCarriers: values.filter(({ item }) => item.key === "houseBillNumber").map(({ value }) => value.slice(0, 4)),
  };
}

function sectionOf({ table, refersTo, name }: Item, value: string): string | undefined {
  if (refersTo === "vessel") return "vessels";
  return table ?? (PLACE_NAME.test(name) && AREA_CODE.test(value) ? "bondedAreas" : undefined);
}
