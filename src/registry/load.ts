import { packagePath } from "../files/package-path.js";
import { centreText } from "../language/catalogue/centre.js";
import { errorText } from "../language/catalogue/errors.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { readShippedYaml } from "../yaml/shipped-yaml.js";
import { readYamlFile, type YamlFile } from "../yaml/yaml-file.js";
import { withImportedAreas } from "./imported-areas.js";
import { Registry, type RegistryFile } from "./registry.js";
import { type RegistrySpec, registryFile } from "./schema.js";
import { prepareStub } from "./stubs/prepare.js";
import type { Stub } from "./stubs/schema.js";

export const DEMO_REGISTRY = packagePath("fixtures/registry.yaml");

export function readRegistryFile(file?: string): YamlFile<RegistrySpec> {
  return file === undefined ? readShippedYaml(DEMO_REGISTRY, registryFile) : readYamlFile(file, registryFile);
}

/** Builds a registry from files, of which each adds to those before it and replaces entries of the same code. */
export function buildRegistry(layouts: Layouts, ...files: RegistryFile[]): Registry {
  const spec = withImportedAreas(files.map(({ data }) => data).reduce(merge), layouts);
  const registry = new Registry(
    spec,
    layouts,
    files.toReversed().flatMap((file) => stubsOf(file, spec, layouts)),
    files,
  );
  for (const file of files) checkReferences(file, registry, layouts);
  return registry;
}

function stubsOf({ data, folder, errorAt }: YamlFile<RegistrySpec>, { users }: RegistrySpec, layouts: Layouts): Stub[] {
  const isUser = (code: string): boolean => Object.hasOwn(users, code);
  return data.stubs.map((entry, index) =>
    prepareStub(entry, {
      layouts,
      isUser,
      folder,
      errorAt: (path, text) => errorAt(["stubs", index, ...path], text),
    }),
  );
}

function merge(base: RegistrySpec, added: RegistrySpec): RegistrySpec {
  const sections = registryFile.keyof().options.map((name) => {
    const [earlier, later] = [base[name], added[name]];
    return [name, Array.isArray(earlier) ? [earlier, later].flat() : { ...earlier, ...later }];
  });
  const tables = Object.entries(added.codes).map(([name, codes]) => [name, { ...base.codes[name], ...codes }]);
  return { ...Object.fromEntries(sections), codes: { ...base.codes, ...Object.fromEntries(tables) } };
}

function checkReferences({ data, errorAt }: YamlFile<RegistrySpec>, registry: Registry, layouts: Layouts): void {
  const refer = (path: PropertyKey[], table: string, ...codes: (string | undefined)[]): void => {
    const unknown = codes.find((code) => code && !registry.has(table, code));
    if (unknown) throw errorAt(path, centreText.unknownCode(unknown, registry.remedy(table, unknown)));
  };
  for (const [code, user] of Object.entries(data.users)) {
    if (user.role === "carrier" && !user.carrier) throw errorAt(["users", code], errorText.carrierNeeded);
    refer(["users", code, "carrier"], "carriers", user.carrier);
    refer(["users", code, "serviceProvider"], "users", user.serviceProvider);
    refer(["users", code, "entrusts"], "users", ...user.entrusts);
    refer(["users", code, "ports"], "ports", ...user.ports);
    if ((user.role === "portManager") !== user.ports.length > 0) {
      throw errorAt(["users", code], errorText.portsNeeded);
    }
  }
  for (const [index, agency] of data.agencies.entries()) {
    refer(["agencies", index, "agent"], "users", agency.agent);
    refer(["agencies", index, "carrier"], "carriers", agency.carrier);
    refer(["agencies", index, "ports"], "ports", ...agency.ports);
  }
  for (const [code, office] of Object.entries(data.customsOffices)) {
    refer(["customsOffices", code, "user"], "users", office.user);
    refer(["customsOffices", code, "ports"], "ports", ...office.ports);
  }
  for (const [code, area] of Object.entries(data.bondedAreas)) {
    refer(["bondedAreas", code, "manager"], "users", area.manager);
    refer(["bondedAreas", code, "proxies"], "users", ...area.proxies);
    refer(["bondedAreas", code, "office"], "customsOffices", area.office);
  }
  for (const [code, vessel] of Object.entries(data.vessels)) refer(["vessels", code], "carriers", vessel.operator);
  for (const [code, approval] of Object.entries(data.blanketApprovals)) {
    refer(["blanketApprovals", code, "holder"], "users", approval.holder);
    refer(["blanketApprovals", code], "bondedAreas", approval.origin, approval.destination);
    refer(["blanketApprovals", code, "office"], "customsOffices", approval.office);
  }
  for (const [index, { from, to }] of data.transportPeriods.entries()) {
    refer(["transportPeriods", index], "customsOffices", from, to);
  }
  for (const section of ["examinations", "declarationClasses", "paymentFailures"] as const) {
    for (const [index, rule] of data[section].entries()) refer([section, index, "declarant"], "users", rule.declarant);
  }
  for (const [index, { currency }] of data.exchangeRates.entries()) {
    refer(["exchangeRates", index, "currency"], "currencies", currency);
  }
  for (const [index, rule] of data.officer.entries()) {
    refer(["officer", index], "users", rule.on === "filing" ? rule.filer : rule.declarant);
  }
  const stray = Object.keys(data.codes).find((table) => !layouts.table(table));
  if (stray) throw errorAt(["codes", stray], errorText.noSuchTable(layouts.names("codes").join(", ")));
}
