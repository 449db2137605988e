export const outputsByRecipient = `
CREATE INDEX outputs_by_recipient ON outputs (recipient, emailAddress, id);
`;
