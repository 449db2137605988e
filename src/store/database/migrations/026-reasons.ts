export const reasons = `
ALTER TABLE journal ADD COLUMN japaneseReasons TEXT NOT NULL DEFAULT '[]';
ALTER TABLE journal ADD COLUMN failedUnits TEXT NOT NULL DEFAULT '[]';
CREATE INDEX journal_with_failed_units ON journal (id) WHERE failedUnits <> '[]';
`;
