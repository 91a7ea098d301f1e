/** Makes a Goal Seek sheet live: any sheet by its own formulas, and the PDH sheet by its labels. */
export { addressFrom } from './book';
export { describeStoredY, inspectGoalSeek, type LiveY, type StoredY } from './pdh';
export { resemblesPdh } from './pdh/labels';
export { type LiveCell, liveCellsOf, type SeekRequest } from './request';
export { makeLive, type Root, type Study, studyGoalSeek } from './study';
export { figure, remarksOn, type Verdict, verdictOn } from './verdict';
