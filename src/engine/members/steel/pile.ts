/** The steel of a soldier pile: which sections to try, their checks, and what is reported. */
export { candidateSections, lightestSection, hasOwnSection } from './candidates';
export { fitChecks, momentCapacityBound, pileChecks } from './pile-checks';
export { pileCodeOf, type PileWall, steelOf, yieldStressOf } from './pile-inputs';
export { reportPile, reportSection, requiredModulus } from './pile-report';
