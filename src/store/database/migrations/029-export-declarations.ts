export const exportDeclarations = `
CREATE TABLE exportDeclarations (
  declarationNumber TEXT PRIMARY KEY,
  system TEXT NOT NULL,
  kind TEXT NOT NULL,
  registrant TEXT NOT NULL,
  declarant TEXT NOT NULL,
  specialist TEXT NOT NULL DEFAULT '',
  cargoNumber TEXT NOT NULL,
  bondedArea TEXT NOT NULL,
  customsOffice TEXT NOT NULL,
  status TEXT NOT NULL DEFAULT 'registered',
  condition TEXT NOT NULL DEFAULT '',
  awaitsCargo INTEGER NOT NULL DEFAULT FALSE,
  examinationClass TEXT NOT NULL DEFAULT '',
  declaredAt TEXT NOT NULL DEFAULT '',
  examinedAt TEXT NOT NULL DEFAULT '',
  permittedAt TEXT NOT NULL DEFAULT '',
  particulars TEXT NOT NULL DEFAULT '{}',
  assessment TEXT NOT NULL DEFAULT '{}',
  change TEXT NOT NULL DEFAULT '{}',
  changeAwaitsApproval INTEGER NOT NULL DEFAULT FALSE
) STRICT;
CREATE INDEX exportDeclarations_by_cargo ON exportDeclarations (cargoNumber);
CREATE INDEX airCargo_by_master ON airCargo (masterAwbNumber);
`;
