import { describe, expect, test } from "vitest";
import { ahr, amr } from "../../support/messages/advance-filing.js";
import { TestCentre } from "../../support/test-centre.js";

const registry = {
  users: {
    "1ASP2": { role: "serviceProvider", password: "OTHER" },
    "1AOVN": { role: "nvocc", password: "DEMOPASS", serviceProvider: "1ASPX" },
  },
};

const asAddition = (build) => (changes) => build({ processType: "2", ...changes });

describe.each([
  { procedure: "AMR", build: amr, user: "1ACAR", abroad: "1AOVS", transit: "R9103" },
  { procedure: "AHR", build: ahr, user: "1ANVO", abroad: "1AOVN", transit: "R0095" },
  { procedure: "CMR", build: asAddition(amr), user: "1ACAR", abroad: "1AOVS", transit: "R9103" },
  { procedure: "CHR", build: asAddition(ahr), user: "1ANVO", abroad: "1AOVN", transit: "R9103" },
])("$procedure", ({ procedure, build, user, abroad, transit }) => {
  test.each([
    ["no provider", "", "S9101-SPI -0000"],
    ["an unknown provider", "9ZZZZ001DEMOPASS", "S9102-SPI -0000"],
    ["another provider", "1ASP2001OTHER", "S9103-SPI -0000"],
    ["a wrong provider password", "1ASPX001WRONG", "S9104-SPI -0000"],
  ])("a filer abroad is refused with %s", (_, serviceProvider, slot) => {
    new TestCentre({ registry }).refuses(abroad, procedure, build({ serviceProvider }), slot);
  });

  test("a provider's password is kept nowhere", () => {
    const centre = new TestCentre({ registry });
    const { entry } = centre.accepts(abroad, procedure, build({ serviceProvider: "1ASPX001DEMOPASS" })).exchange;
    expect(JSON.stringify([entry, centre.businessData()])).not.toContain("DEMOPASS");
  });

  test.each([
    ["a provider that the user has not", { serviceProvider: "1ASPX001DEMOPASS" }, ["S9105-SPI -0000"]],
    ["the vessel code 9999", { vessel: "9999" }, ["S9106-SEN -0000"]],
    ["a house code as carrier", { carrier: "DEMH" }, ["S9107-SCA -0000"]],
    ["an unknown vessel without a name", { vessel: "NEW01" }, ["R9101-SNM -0000", "R9101-VNAT-0000"]],
    ["an unlisted port without a name", { loadingPort: "KRZZZ" }, ["R9102-LPRN-0000"]],
    ["a transit without a destination", { transitStart: "20260407" }, [`${transit}-SDT -0000`, `${transit}-ARR -0000`]],
    ["decimals in yen", { value: "1.50", valueCurrency: "JPY" }, ["R9104-FRGT-0000", "R9104-PRS -0000"]],
    ["a consignee with neither code nor country", { consignee: { name: "A", phone: "1" } }, ["S9001-CNCC-0000"]],
    ["a consignee in ZZ", { consignee: { name: "A", country: "ZZ", phone: "1" } }, ["S9006-CNCC-0000"]],
    ["a notify party without a phone", { notifyParties: [{ name: "A" }] }, ["S9001-NPTL-0001"]],
    ["no container", { containers: [] }, ["S9001-CNO -0001"]],
  ])("%s is refused", (_, change, slots) => {
    new TestCentre().refuses(user, procedure, build(change), ...slots);
  });

  test("an unknown vessel and port are accepted when they are named", () => {
    const names = { vesselName: "NEW MARU", vesselNationality: "PA", loadingPortName: "SMALL PORT" };
    new TestCentre().accepts(user, procedure, build({ vessel: "NEW01", loadingPort: "KRZZZ", ...names }));
  });
});
