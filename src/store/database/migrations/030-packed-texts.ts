/** What is stored keeps its padding, and so reads as it did once its own markers are doubled. See packing.ts. */
const escaped = (column: string): string => `replace(replace(${column}, char(1), char(1, 1)), char(2), char(2, 2))`;

export const packedTexts = `
UPDATE journal SET message = ${escaped("message")} WHERE instr(message, char(1)) OR instr(message, char(2));

ALTER TABLE outputs ADD COLUMN size INTEGER NOT NULL DEFAULT 0;
UPDATE outputs SET size = length(bytes), bytes = CAST(${escaped("bytes")} AS BLOB);
`;
