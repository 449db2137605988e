import type { Layouts } from "../wire/layout/layouts.js";
import { BONDED_AREAS } from "../wire/overlay/lists.js";
import { type RegistrySpec, registryFile } from "./schema.js";

/**
 * Adds the bonded areas that `naccs import` has listed to those of the registry, which win. An area's code starts with
 * that of its customs office; the first office stands in for one that is not registered. A manager that is no
 * registered user leaves the area outside the system.
 */
export function withImportedAreas(spec: RegistrySpec, layouts: Layouts): RegistrySpec {
  const listed = layouts.lists.get("codes", BONDED_AREAS);
  const offices = Object.keys(spec.customsOffices);
  const [first] = offices;
  if (!listed || !first) return spec;

  const blank = registryFile.shape.bondedAreas.unwrap().valueType.parse({ office: first });
  const bondedAreas = { ...spec.bondedAreas };
  for (const [code, { name, nameJa, manager = "" }] of Object.entries(listed)) {
    const office = offices.find((known) => code.startsWith(known)) ?? first;
    bondedAreas[code] ??= { ...blank, name, office, manager: Object.hasOwn(spec.users, manager) ? manager : undefined };
    bondedAreas[code] = { nameJa, ...bondedAreas[code] };
  }
  return { ...spec, bondedAreas };
}
