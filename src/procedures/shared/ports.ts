export const isInJapan = (port: string): boolean => port.startsWith("JP");

/** A country code and ZZZ stands for a port that NACCS does not know. */
export const isUnlisted = (port: string): boolean => port.endsWith("ZZZ");
