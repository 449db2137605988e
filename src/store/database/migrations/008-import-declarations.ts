export const importDeclarations = `
CREATE TABLE importDeclarations (
  declarationNumber TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  declarant TEXT NOT NULL,
  billNumber TEXT NOT NULL,
  bondedArea TEXT NOT NULL,
  dischargePort TEXT NOT NULL
) STRICT;
`;
