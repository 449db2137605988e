export const airLots = `
ALTER TABLE airCargo ADD COLUMN received INTEGER NOT NULL DEFAULT 0;
ALTER TABLE airCargo ADD COLUMN awaited INTEGER NOT NULL DEFAULT 0;
ALTER TABLE airCargo ADD COLUMN registrant TEXT NOT NULL DEFAULT '';
ALTER TABLE airCargo ADD COLUMN masterAwbNumber TEXT NOT NULL DEFAULT '';
ALTER TABLE airCargo ADD COLUMN arrivalDate TEXT NOT NULL DEFAULT '';
ALTER TABLE airCargo ADD COLUMN plannedArea TEXT NOT NULL DEFAULT '';
ALTER TABLE airCargo ADD COLUMN slipNumber TEXT NOT NULL DEFAULT '';
ALTER TABLE airCargo ADD COLUMN details TEXT NOT NULL DEFAULT '{}';
CREATE INDEX airCargo_by_slip ON airCargo (slipNumber);
CREATE INDEX airTransports_by_origin ON airTransports (origin, status);

UPDATE airCargo SET received = packages;
-- Cargo that has left the sea side, and lies nowhere else yet, is still to be carried in.
UPDATE airCargo SET awaited = packages
WHERE (side, awbNumber) IN (SELECT side, awbNumber FROM airMarks WHERE mark = 'switchConfirmed')
  AND (side, awbNumber) IN (SELECT side, awbNumber FROM airStock GROUP BY side, awbNumber HAVING count(*) = 1);

ALTER TABLE storagePermits ADD COLUMN permitEnd TEXT NOT NULL DEFAULT '';
ALTER TABLE storagePermits ADD COLUMN requestedEnd TEXT NOT NULL DEFAULT '';
ALTER TABLE storagePermits ADD COLUMN corrections INTEGER NOT NULL DEFAULT 0;
ALTER TABLE storagePermits ADD COLUMN remarks TEXT NOT NULL DEFAULT '';
`;
