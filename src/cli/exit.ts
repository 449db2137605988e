export const EXIT = { success: 0, refused: 1, wrongCall: 2 } as const;
