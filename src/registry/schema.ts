import * as z from "zod";
import { schemaText } from "../language/catalogue/schemas.js";
import { codeEntry } from "../wire/layout/schema.js";
import { worded } from "../yaml/schema-messages.js";
import { clearanceSections, officerOnDeclaration } from "./clearance-schema.js";
import {
  carrierCode,
  code,
  day,
  flag,
  minutes,
  officeCode,
  placeCode,
  time,
  userCode,
  wildcard,
  wireText,
} from "./fields.js";
import { stubEntry } from "./stubs/schema.js";

export const ROLES = [
  "customs",
  "carrier",
  "agent",
  "nvocc",
  "yard",
  "warehouse",
  "broker",
  "forwarder",
  "shipper",
  "shipStores",
  "airline",
  "consolidator",
  "serviceProvider",
  "portManager",
] as const;
export type Role = (typeof ROLES)[number];

/** The management documents (管理資料). */
export const REPORTS = ["G01", "G02", "G11", "G12", "K04", "K05", "K06"] as const;
export type ReportCode = (typeof REPORTS)[number];

/** The output header has no small letters. */
const mailAddress = z
  .string()
  .overwrite((text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase()))
  .pipe(wireText(64));

const optionalItemNumber = z.string().regex(/^([1-9]|10)$/, worded(schemaText.itemNumber));
const optionalItemCheck = z.strictObject({
  required: flag,
  digits: flag,
  allowed: z.array(wildcard).min(1).optional(),
});

const delivery = z.discriminatedUnion("via", [
  z.strictObject({ via: z.enum(["spool", "http", "mailbox"]) }),
  z.strictObject({
    via: z.literal("smtp"),
    host: z.string().min(1),
    port: z.coerce.number<string>().int().min(1).max(65_535),
  }),
]);

const user = z.strictObject({
  role: z.enum(ROLES),
  name: wireText(70).default(""),
  password: z.string().regex(/^[!-~]{1,8}$/, worded(schemaText.password)),
  anyPassword: flag,
  idNumbers: z.array(code(3, "001")).min(1, worded(schemaText.idNumbers)).default(["001"]),
  mailAddress: mailAddress.optional(),
  carrier: carrierCode.optional(),
  delivery: delivery.optional(),
  serviceProvider: userCode.optional(),
  brokerLicence: flag,
  specialists: z.array(code(3, "001")).optional(),
  entrusts: z.array(userCode).default([]),
  counterTerminal: flag,
  authorisedBroker: flag,
  specifiedCarrier: flag,
  houseAdvances: flag,
  bookingNotices: z.stringbool().default(true),
  reports: z.array(z.enum(REPORTS)).default([]),
  ports: z.array(placeCode).default([]),
  statisticsConsent: flag,
  optionalItems: z.record(optionalItemNumber, optionalItemCheck).default({}),
  barred: flag,
  temporaryPassword: flag,
});

const carrier = z.strictObject({ name: wireText(70).default(""), house: flag });

const agency = z.strictObject({ agent: userCode, carrier: carrierCode, ports: z.array(placeCode) });

const customsOffice = z.strictObject({
  name: wireText(35).default(""),
  user: userCode,
  ports: z.array(placeCode).default([]),
  opens: time.default("0830"),
  closes: time.default("1715"),
  needsExportPermits: flag,
});

const bondedArea = z.strictObject({
  name: wireText(35).default(""),
  nameJa: z.string().optional(),
  manager: userCode.optional(),
  proxies: z.array(userCode).default([]),
  office: officeCode,
  needsPermit: flag,
  airTransportNotices: flag,
  site: z.string().optional(),
});

const vessel = z.strictObject({ name: wireText(35), nationality: code(2, "JP"), operator: carrierCode });

const days = z
  .string()
  .regex(/^[1-9]\d?$/, worded(schemaText.days))
  .transform(Number);

const blanketApproval = z.strictObject({
  holder: userCode,
  origin: placeCode,
  destination: placeCode,
  from: day.optional(),
  until: day,
  status: z.enum(["applied", "approved", "cancelled"]).default("approved"),
  office: officeCode.optional(),
  days: days.optional(),
});

const transportPeriod = z.strictObject({ from: officeCode, to: officeCode, days });

const period = z
  .strictObject({ from: day, until: day })
  .refine(({ from, until }) => from <= until, worded(schemaText.period));

const examination = z
  .strictObject({
    procedure: z.enum(["OLC", "OLT01"]),
    declarant: userCode,
    destination: placeCode,
    goods: wildcard,
    billNumber: wildcard,
  })
  .partial();
/** What a rule under `examinations` can ask about one B/L of a declaration. */
export type Examinee = Record<keyof z.infer<typeof examination>, string>;

const officerRule = z.discriminatedUnion("on", [
  z.strictObject({
    on: z.literal("filing"),
    goods: wildcard.optional(),
    billNumber: wildcard.optional(),
    consignor: wildcard.optional(),
    filer: userCode.optional(),
    loadingPort: placeCode.optional(),
    notice: z.enum(["HLD", "DNL", "DNU", "SPD"]),
    subject: wireText(210).default(""),
    afterMinutes: minutes.default(0),
    liftAfterMinutes: minutes.optional(),
  }),
  z.strictObject({
    on: z.literal("examination"),
    declarant: userCode.optional(),
    destination: placeCode.optional(),
    afterMinutes: minutes.default(0),
  }),
  officerOnDeclaration,
]);
export type OfficerRule = z.infer<typeof officerRule>;

export const registryFile = z.strictObject({
  users: z.record(userCode, user).default({}),
  carriers: z.record(carrierCode, carrier).default({}),
  agencies: z.array(agency).default([]),
  customsOffices: z.record(officeCode, customsOffice).default({}),
  bondedAreas: z.record(placeCode, bondedArea).default({}),
  vessels: z.record(wireText(9), vessel).default({}),
  blanketApprovals: z.record(wireText(11), blanketApproval).default({}),
  examinations: z.array(examination).default([]),
  officer: z.array(officerRule).default([]),
  transportPeriods: z.array(transportPeriod).default([]),
  timeSurveys: z.array(period).default([]),
  platforms: z.record(wireText(13), period).default({}),
  stubs: z.array(stubEntry).default([]),
  ...clearanceSections,
  codes: z.record(z.string(), z.record(z.string(), codeEntry)).default({}),
});
export type RegistrySpec = z.infer<typeof registryFile>;

type Coded<Schema extends z.ZodType> = Readonly<z.infer<Schema> & { code: string }>;
export type User = Coded<typeof user>;
export type Carrier = Coded<typeof carrier>;
export type CustomsOffice = Coded<typeof customsOffice>;
export type BondedArea = Coded<typeof bondedArea>;
export type KnownVessel = Coded<typeof vessel>;
export type Platform = Coded<typeof period>;
export type BlanketApproval = Coded<typeof blanketApproval>;
