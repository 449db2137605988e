import type { Registry } from "../../registry/registry.js";
import { ROLES, type Role } from "../../registry/schema.js";
import type { Mentions, Section } from "./mentions.js";

/** A setting for the registry's file. A path that ends in a list adds to it. */
export interface Addition {
  readonly path: readonly string[];
  readonly value: unknown;
}

const FORMS: Readonly<Record<Section, RegExp>> = {
  users: /^[A-Z0-9]{5}$/,
  bondedAreas: /^[A-Z0-9]{5}$/,
  carriers: /^[A-Z0-9]{4}$/,
  customsOffices: /^[A-Z0-9]{2}$/,
  vessels: /^[A-Z0-9]{1,9}$/,
  ports: /^JP[A-Z0-9]{3}$/,
};
/** NACCS's own stand-ins for "none", such as the operator 99999. */
const NOBODY = /^9+$/;
/** The password serves for documents that give none. */
const ANY_PASSWORD = { password: "DEMOPASS", anyPassword: true };

/** What a registry lacks for some messages to be admitted. Nothing that it has is changed. */
export function additionsFor(registry: Registry, messages: readonly Mentions[]): Addition[] {
  const named = (section: Section, among = messages): string[] =>
    [...new Set(among.flatMap(({ codes }) => codes[section]))].filter(
      (code) => FORMS[section].test(code) && !NOBODY.test(code),
    );
  const additions = new Map<string, Addition>();
  const add = (section: Exclude<Section, "ports">, code: string, value: object): void => {
    const path = [section, code];
    if (!registry[section].has(code) && !additions.has(`${path}`)) additions.set(`${path}`, { path, value });
  };
  const carrierOf = (among: readonly Mentions[]): string =>
    named("carriers", among)[0] ?? [...registry.carriers.keys()][0] ?? "";
  const managers = new Map<string, string>();

  for (const user of new Set(messages.map((message) => message.user).filter((code) => FORMS.users.test(code)))) {
    const sent = messages.filter((message) => message.user === user);
    const known = registry.users.get(user);
    const idNumbers = [...new Set([...(known?.idNumbers ?? []), ...sent.map(({ idNumber }) => idNumber)])].filter(
      (id) => /^[A-Z0-9]{3}$/.test(id),
    );
    if (known) {
      if (idNumbers.length > known.idNumbers.length)
        additions.set(user, { path: ["users", user, "idNumbers"], value: idNumbers });
      continue;
    }
    const area = named("bondedAreas", sent)[0] ?? user;
    const role = likeliestRole(sent, managerRoleOf(area));
    const house = sent.flatMap(({ houseCarriers }) => houseCarriers).find((code) => FORMS.carriers.test(code));
    const carrier = { carrier: carrierOf(sent), nvocc: house }[role as string];
    if (house) add("carriers", house, { name: house, house: true });
    add("users", user, {
      role,
      ...ANY_PASSWORD,
      idNumbers: idNumbers.length > 0 ? idNumbers : undefined,
      carrier,
    });
    if (role === "yard" || role === "warehouse") managers.set(area, user);
    for (const carrier of role === "agent" ? named("carriers", sent) : []) {
      additions.set(`${user} ${carrier}`, {
        path: ["agencies"],
        value: { agent: user, carrier, ports: named("ports", sent) },
      });
    }
  }

  for (const carrier of named("carriers")) add("carriers", carrier, { name: carrier });
  for (const vessel of named("vessels")) {
    const operator = carrierOf(messages.filter(({ codes }) => codes.vessels.includes(vessel)));
    add("vessels", vessel, { name: vessel, nationality: "JP", operator });
  }
  // An area's code starts with that of its customs office.
  const yards = messages
    .flatMap((message) => message.yards)
    .filter((code) => !NOBODY.test(code) && !registry.users.has(code));
  const areas = [...new Set([...managers.keys(), ...named("bondedAreas"), ...yards])];
  for (const area of areas.filter((code) => !registry.bondedAreas.has(code))) {
    const [manager, office] = [managers.get(area) ?? area, area.slice(0, 2)];
    add("users", manager, { role: yards.includes(area) ? "yard" : managerRoleOf(area), ...ANY_PASSWORD });
    add("bondedAreas", area, { name: area, manager, office });
  }
  for (const user of named("users")) add("users", user, { role: "broker", ...ANY_PASSWORD });
  for (const office of [...named("customsOffices"), ...areas.map((area) => area.slice(0, 2))]) {
    if (!registry.customsOffices.has(office)) add("users", `${office}CUS`, { role: "customs", ...ANY_PASSWORD });
    add("customsOffices", office, { name: office, user: `${office}CUS` });
  }
  return [...additions.values()];
}

/** The role that may send the most of a user's messages. A procedure lists its usual sender first. */
function likeliestRole(sent: readonly Mentions[], managerRole: Role): Role {
  const telling = sent.filter(({ roles }) => roles.length < ROLES.length);
  const score = (role: Role): number => telling.filter(({ roles }) => roles.includes(role)).length;
  const candidates = telling.flatMap(({ roles }) => roles).filter((role) => role !== "portManager");
  const likeliest = candidates.reduce(
    (best, role) => (score(role) > score(best) ? role : best),
    candidates[0] ?? "broker",
  );
  const isManager = likeliest === "yard" || likeliest === "warehouse";
  return isManager && score(managerRole) === score(likeliest) ? managerRole : likeliest;
}

/** The third character of a container yard's code is C. */
const managerRoleOf = (area: string): Role => (area[2] === "C" ? "yard" : "warehouse");
