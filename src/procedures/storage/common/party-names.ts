import type { Parties } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";

/** What the registering procedures, and so all outputs but those of SAI11 and ICG, hold of a name. */
const REGISTERED_LENGTH = 70;

const cut = (name: string): string => name.slice(0, REGISTERED_LENGTH).trimEnd();

/** Gives each party the name that `rename` makes of its own and of its place among the parties. */
function renamed(parties: Parties, rename: (name: string, place: number) => string): Parties {
  const named = <Party extends { name: string }>(party: Party, place: number): Party => ({
    ...party,
    name: rename(party.name, place),
  });
  return {
    consignor: named(parties.consignor, 0),
    consignee: named(parties.consignee, 1),
    notifyParties: parties.notifyParties.map((party, index) => named(party, index + 2)),
  };
}

/** Parts the names of a SAI into what every procedure can show, and the whole of those that are longer. */
export function partNames(entered: Parties): { parties: Parties; longNames: string[] } {
  const names = [entered.consignor, entered.consignee, ...entered.notifyParties].map(({ name }) => name);
  const longNames = names.map((name) => (cut(name) === name ? "" : name));
  return { parties: renamed(entered, cut), longNames: longNames.some(Boolean) ? longNames : [] };
}

/** A long name holds until another procedure changes its head. */
export function withWholeNames(parties: Parties, { longNames }: Cargo): Parties {
  return renamed(parties, (name, place) => {
    const whole = longNames[place] ?? "";
    return cut(whole) === name ? whole : name;
  });
}
