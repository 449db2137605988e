export const houseAdvances = `
CREATE TABLE houseAdvances (
  houseBillNumber TEXT PRIMARY KEY,
  receiptNumber TEXT NOT NULL,
  masterBillNumber TEXT NOT NULL,
  registrant TEXT NOT NULL,
  registeredAt TEXT NOT NULL,
  declarant TEXT NOT NULL,
  text TEXT NOT NULL DEFAULT '{}'
) STRICT;
`;
