/** A name of the workbook. A table and each of its columns count as names: "Shapes[bf]". */
export interface DefinedName {
  name: string;
  /** What it stands for, with its "=". */
  formula: string;
  /** Set where the name holds on one sheet only. */
  sheetId?: string;
}
