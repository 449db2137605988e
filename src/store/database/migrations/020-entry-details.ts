export const entryDetails = `
ALTER TABLE manifestBills ADD COLUMN asEntered TEXT NOT NULL DEFAULT '{}';
ALTER TABLE manifestContainers ADD COLUMN asEntered TEXT NOT NULL DEFAULT '{}';

ALTER TABLE manifestShares ADD COLUMN finishedAt TEXT NOT NULL DEFAULT '';
UPDATE manifestShares AS share SET finishedAt = dischargedAt WHERE NOT EXISTS (
  SELECT 1 FROM manifestShares
  WHERE vessel = share.vessel AND dischargePort = share.dischargePort
    AND dischargePortSuffix = share.dischargePortSuffix AND operator = share.operator
    AND billCount + containerCount > 0 AND dischargedAt = ''
);

ALTER TABLE filings ADD COLUMN houseSenders TEXT NOT NULL DEFAULT '[]';
UPDATE filings SET houseSenders = iif(filer = updatedBy, json_array(filer), json_array(filer, updatedBy))
WHERE masterBillNumber <> '';
`;
