/** Items as a program writes them. What is left out is blank, and `true` sets a flag. */
export type Written<Items> = Items extends readonly (infer Occurrence)[]
  ? readonly Written<Occurrence>[]
  : Items extends object
    ? { readonly [Key in keyof Items]?: Written<Items[Key]> | undefined }
    : string | number | boolean;
