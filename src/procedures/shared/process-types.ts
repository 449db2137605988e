/** The usual values of 処理区分コード. */
export const [REGISTER, CORRECT, CANCEL] = ["9", "5", "1"] as const;
