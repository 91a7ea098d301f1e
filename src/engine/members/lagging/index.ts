export { compareLagging, type LaggingComparison } from './compare';
export { designLagging, type LaggingResult, leastFlangeWidth } from './design';

export { hasLagging } from './wall';
