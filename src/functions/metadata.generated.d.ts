/** `npm run build` writes the module these types describe, from the families' comments. */

export interface ParameterMetadata {
  name: string;
  description: string;
  /** As Excel is told it. It converts an argument to text, and passes any other as it is. */
  type: 'string' | 'any';
  /** The list of choices in functions.json. */
  customEnumId?: string;
  dimensionality?: 'matrix';
  optional?: boolean;
}

export interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  helpUrl: string;
  parameters: ParameterMetadata[];
  result: { type?: string; dimensionality?: 'matrix' };
  options?: { cancelable?: boolean };
  /** The file in families/ that declares the function. */
  family: string;
  /** From the `@example` tag: a formula that works when pasted into any cell. */
  example: string;
  /** What the example returns, or one cell of its spill, to the digits given. */
  exampleResult: string;
  /** For a spill: the first cell of the result's row, and its column's header if it has one. */
  exampleRow?: string;
  exampleColumn?: string;
}

export const FUNCTIONS: readonly FunctionMetadata[];
