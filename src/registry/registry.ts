import { centreText } from "../language/catalogue/centre.js";
import { sentences, type Text } from "../language/text.js";
import type { Day } from "../time/stamp.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { type CodeEntry, REGISTRY_TABLES } from "../wire/layout/model.js";
import type { CodeBook } from "../wire/value-checks.js";
import type { YamlFile } from "../yaml/yaml-file.js";
import { ClearanceRules } from "./clearance-rules.js";
import { nameInList } from "./code-list.js";
import { matches } from "./matching.js";
import { Rates } from "./rates.js";
import type {
  BlanketApproval,
  BondedArea,
  Carrier,
  CustomsOffice,
  Examinee,
  KnownVessel,
  OfficerRule,
  Platform,
  RegistrySpec,
  User,
} from "./schema.js";
import type { Stub } from "./stubs/schema.js";

export const MAIL_DOMAIN = "MAIL.TEST.NACCS6";

/** A code table with the registry's additions. */
interface ExtendedTable {
  readonly list: string | undefined;
  readonly entries: ReadonlyMap<string, CodeEntry>;
  /** The codes that are legal without being listed. */
  readonly unlisted: RegExp | undefined;
}

export interface RegistryFile extends YamlFile<RegistrySpec> {
  /** A registry of the user's own that this one is used in place of, probably by mistake. */
  readonly unused?: string | undefined;
}

/** Who and what the centre knows before any message arrives. */
export class Registry implements CodeBook {
  readonly users: ReadonlyMap<string, User>;
  readonly carriers: ReadonlyMap<string, Carrier>;
  readonly customsOffices: ReadonlyMap<string, CustomsOffice>;
  readonly bondedAreas: ReadonlyMap<string, BondedArea>;
  readonly vessels: ReadonlyMap<string, KnownVessel>;
  readonly blanketApprovals: ReadonlyMap<string, BlanketApproval>;
  readonly platforms: ReadonlyMap<string, Platform>;
  readonly officerRules: readonly OfficerRule[];
  readonly stubs: readonly Stub[];
  /** What it was built from, so that a scenario can add to it. */
  readonly files: readonly RegistryFile[];
  readonly rates: Rates;
  readonly clearance: ClearanceRules;
  readonly #spec: RegistrySpec;
  readonly #layouts: Layouts;
  readonly #tables = new Map<string, ExtendedTable>();

  constructor(spec: RegistrySpec, layouts: Layouts, stubs: readonly Stub[], files: readonly RegistryFile[]) {
    this.users = byCode(spec.users);
    this.carriers = byCode(spec.carriers);
    this.customsOffices = byCode(spec.customsOffices);
    this.bondedAreas = byCode(spec.bondedAreas);
    this.vessels = byCode(spec.vessels);
    this.blanketApprovals = byCode(spec.blanketApprovals);
    this.platforms = byCode(spec.platforms);
    this.officerRules = spec.officer;
    this.stubs = stubs;
    this.files = files;
    this.rates = new Rates(spec);
    this.clearance = new ClearanceRules(spec);
    this.#spec = spec;
    this.#layouts = layouts;
  }

  mailAddressOf(userCode: string): string {
    const user = this.users.get(userCode);
    return user ? user.mailAddress || `${userCode}@${MAIL_DOMAIN}` : "";
  }

  /** 受委託関係. Without a port, a relation at any port counts. */
  isAgentOf(agent: User, carrier: string, port?: string): boolean {
    return this.#spec.agencies.some(
      (agency) => agency.agent === agent.code && agency.carrier === carrier && (!port || agency.ports.includes(port)),
    );
  }

  /** The user who receives a carrier's outputs; none if the carrier does not take part in the system. */
  userOfCarrier(carrier: string): User | undefined {
    return [...this.users.values()].find((user) => user.carrier === carrier);
  }

  /** The office over a port. The first office stands in for a port that none lists. */
  officeOverPort(port: string): CustomsOffice | undefined {
    const offices = [...this.customsOffices.values()];
    return offices.find(({ ports }) => ports.includes(port)) ?? offices[0];
  }

  managersOfPort(port: string): User[] {
    return [...this.users.values()].filter(({ ports }) => ports.includes(port));
  }

  officeOverArea(area: string): CustomsOffice | undefined {
    return this.customsOffices.get(this.bondedAreas.get(area)?.office ?? "");
  }

  areaManagedBy(userCode: string): BondedArea | undefined {
    return [...this.bondedAreas.values()].find(({ manager }) => manager === userCode);
  }

  /** 書類審査扱い: some rule matches in all that it names. */
  needsExamination(examinee: Examinee): boolean {
    return this.#spec.examinations.some((rule) => matches(rule, examinee));
  }

  /** 保税運送期間日数DB, by the offices over two bonded areas. A later entry overrides an earlier one. */
  transportDays(origin: string, destination: string): number | undefined {
    const [from, to] = [origin, destination].map((area) => this.bondedAreas.get(area)?.office);
    return this.#spec.transportPeriods.findLast((period) => period.from === from && period.to === to)?.days;
  }

  /** 所要時間調査期間: customs is measuring how long clearance takes. */
  isTimeSurveyOn(day: Day): boolean {
    return this.#spec.timeSurveys.some(({ from, until }) => from <= day && day <= until);
  }

  /** An entry of a code table, ours or the registry's. */
  entry(table: string, code: string): CodeEntry | undefined {
    const { entries, unlisted, list } = this.#table(table);
    // UN/LOCODE has places such as CNZZZ, which to NACCS is an unknown one.
    const name = list && !entries.has(code) && !unlisted?.test(code) && nameInList(list, code);
    return name ? { name } : entries.get(code);
  }

  /** The codes that a table lists, with their names. Those of a long list are too many to show. */
  listed(table: string): [code: string, name: Text][] {
    const entries = isRegistryTable(table) ? [...this[table]] : [...this.#table(table).entries];
    return entries.map(([code, entry]) => [code, shownName(entry)]);
  }

  has(table: string, code: string): boolean {
    if (isRegistryTable(table)) return this[table].has(code);
    const { entries, unlisted, list } = this.#table(table);
    return (
      entries.has(code) || Boolean(unlisted?.test(code)) || (list !== undefined && nameInList(list, code) !== undefined)
    );
  }

  remedy(table: string, code: string): Text {
    const add = centreText.addToRegistry(code, isRegistryTable(table) ? table : `codes.${table}`);
    const unused = this.files[0]?.unused;
    return sentences(add, unused && centreText.unusedRegistry(unused));
  }

  #table(name: string): ExtendedTable {
    let table = this.#tables.get(name);
    if (!table) {
      const { codes, alsoAccepts, list } = this.#layouts.table(name) ?? {};
      const entries = new Map(Object.entries({ ...codes, ...this.#spec.codes[name] }));
      table = { entries, list, unlisted: alsoAccepts === undefined ? undefined : new RegExp(`^(?:${alsoAccepts})$`) };
      this.#tables.set(name, table);
    }
    return table;
  }
}

export interface Named {
  readonly name: string;
  readonly nameJa?: string | undefined;
}

/** For people. The wire carries `name` alone. */
export function shownName({ name, nameJa }: Named): Text {
  return { en: name || nameJa || "", ja: nameJa || name };
}

function isRegistryTable(table: string): table is (typeof REGISTRY_TABLES)[number] {
  return (REGISTRY_TABLES as readonly string[]).includes(table);
}

function byCode<Entry>(entries: Record<string, Entry>): Map<string, Entry & { code: string }> {
  return new Map(Object.entries(entries).map(([code, entry]) => [code, { ...entry, code }]));
}
