/** What is built at one level of support. Feet and lb; what lacks its data is left out. */
export interface SupportMembers {
  /** Along the support. */
  length?: number;
  unbondedLength?: number;
  bondLength?: number;
  strands?: number;
  /** The least tensile strength of the tendon. */
  tendonStrength?: number;
  /** Of a strut or raker. */
  section?: string;
  waleSection?: string;
}

export interface SupportResult extends SupportMembers {
  /** On one pile. */
  horizontalLoad: number;
  /** Along one support. */
  axialLoad: number;
}
