export const lastingMovements = `
ALTER TABLE cargo ADD COLUMN longNames TEXT NOT NULL DEFAULT '[]';

CREATE TABLE lastingMovements (
  id INTEGER PRIMARY KEY,
  billNumber TEXT NOT NULL,
  kind TEXT NOT NULL,
  area TEXT NOT NULL,
  direction TEXT NOT NULL,
  movedAt TEXT NOT NULL,
  recordedAt TEXT NOT NULL,
  transportNumber TEXT NOT NULL,
  permitNumber TEXT NOT NULL,
  vessel TEXT NOT NULL,
  packages TEXT NOT NULL,
  packageUnit TEXT NOT NULL,
  grossWeight TEXT NOT NULL,
  weightUnit TEXT NOT NULL,
  paperApprovals TEXT NOT NULL DEFAULT '[]',
  archived INTEGER NOT NULL DEFAULT FALSE
) STRICT;
INSERT INTO lastingMovements
SELECT
  id, billNumber, cargo.kind, area, direction, movedAt, recordedAt, transportNumber, permitNumber,
  moved.vessel, moved.packages, moved.packageUnit, moved.grossWeight, moved.weightUnit,
  iif(id = (SELECT min(id) FROM movements WHERE billNumber = moved.billNumber), coalesce(approvals, '[]'), '[]'),
  FALSE
FROM movements AS moved JOIN cargo USING (billNumber) LEFT JOIN outsideArrivals USING (billNumber);
DROP TABLE movements;
ALTER TABLE lastingMovements RENAME TO movements;
CREATE INDEX movements_by_bill ON movements (billNumber);
CREATE INDEX movements_by_area ON movements (area, recordedAt);
CREATE TRIGGER cargo_unmoved AFTER DELETE ON cargo BEGIN
  DELETE FROM movements WHERE billNumber = OLD.billNumber AND NOT archived;
END;
`;
