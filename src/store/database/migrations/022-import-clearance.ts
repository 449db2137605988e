export const importClearance = `
ALTER TABLE importDeclarations ADD COLUMN system TEXT NOT NULL DEFAULT 'sea';
ALTER TABLE importDeclarations ADD COLUMN registrant TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN customsOffice TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN status TEXT NOT NULL DEFAULT 'registered';
ALTER TABLE importDeclarations ADD COLUMN condition TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN specialist TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN examinationClass TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN declaredAt TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN examinedAt TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN permittedAt TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN listedOn TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN commonNumber TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN wasPreliminary INTEGER NOT NULL DEFAULT FALSE;
ALTER TABLE importDeclarations ADD COLUMN precedesCargo INTEGER NOT NULL DEFAULT FALSE;
ALTER TABLE importDeclarations ADD COLUMN payment TEXT NOT NULL DEFAULT '';
ALTER TABLE importDeclarations ADD COLUMN failedDrawings INTEGER NOT NULL DEFAULT 0;
ALTER TABLE importDeclarations ADD COLUMN particulars TEXT NOT NULL DEFAULT '{}';
ALTER TABLE importDeclarations ADD COLUMN assessment TEXT NOT NULL DEFAULT '{}';
ALTER TABLE importDeclarations ADD COLUMN change TEXT NOT NULL DEFAULT '{}';
CREATE INDEX importDeclarations_by_day ON importDeclarations (listedOn, declarationNumber);
CREATE INDEX importDeclarations_by_common_number ON importDeclarations (commonNumber);

-- Until now, only a B/L's marks told how far its declaration had come.
UPDATE importDeclarations SET registrant = declarant;
UPDATE importDeclarations
  SET status = iif(mark = 'importDeclared', 'declared', 'preliminary'), declaredAt = placedAt, listedOn = substr(placedAt, 1, 8)
  FROM marks
  WHERE number = billNumber AND reference = declarationNumber AND mark IN ('importDeclared', 'preliminaryDeclared');

-- A start may now wait for an AWB, which has no row in cargo.
CREATE TABLE waiting (
  procedure TEXT NOT NULL,
  task TEXT NOT NULL,
  reference TEXT NOT NULL,
  billNumber TEXT NOT NULL,
  user TEXT NOT NULL,
  moment TEXT NOT NULL,
  area TEXT NOT NULL DEFAULT '',
  dischargePort TEXT NOT NULL DEFAULT '',
  awbSide TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (procedure, task, reference, billNumber)
) STRICT, WITHOUT ROWID;
INSERT INTO waiting SELECT *, '' FROM automaticStarts;
DROP TABLE automaticStarts;
ALTER TABLE waiting RENAME TO automaticStarts;
CREATE INDEX automaticStarts_by_bill ON automaticStarts (billNumber);
CREATE TRIGGER cargo_unawaited AFTER DELETE ON cargo BEGIN
  DELETE FROM automaticStarts WHERE billNumber = OLD.billNumber AND awbSide = '';
END;
`;
