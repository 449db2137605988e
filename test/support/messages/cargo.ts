/** A container number with the right ISO 6346 check digit. */
export function containerNumber(serial, owner = "DEMU") {
  const body = owner + String(serial).padStart(6, "0");
  const value = (character) => {
    const plain = Number.parseInt(character, 36);
    return plain < 11 ? plain : plain + Math.floor((plain - 1) / 10);
  };
  const sum = [...body].reduce((total, character, place) => total + value(character) * 2 ** place, 0);
  return body + ((sum % 11) % 10);
}

export function container(serial, changes = {}) {
  return {
    containerNumber: containerNumber(serial),
    seals: ["SEAL1"],
    emptyOrFull: "5",
    containerSize: "42",
    containerType: "GP",
    ownership: "2",
    convention: "1",
    ...changes,
  };
}

export const parties = {
  consignor: { name: "HANBIT TEXTILE", address: "1 HARBOUR ROAD, BUSAN", country: "KR", phone: "82510000001" },
  consignee: { name: "KAMOME TRADING", address: "2-3 MINATO, TOKYO", country: "JP", phone: "81300000002" },
};

export const goods = {
  goods: "COTTON TOWELS",
  hsCode: "630260",
  marks: "NO MARK",
  packages: "100",
  packageUnit: "CT",
  grossWeight: "1000",
  weightUnit: "KGM",
};
