export const outsideArrivals = `
CREATE TABLE outsideArrivals (
  billNumber TEXT PRIMARY KEY REFERENCES cargo ON DELETE CASCADE,
  registrant TEXT NOT NULL,
  registeredAt TEXT NOT NULL,
  vesselName TEXT NOT NULL DEFAULT '',
  cancelled INTEGER NOT NULL DEFAULT FALSE,
  approvals TEXT NOT NULL DEFAULT '[]'
) STRICT;
`;
