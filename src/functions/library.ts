/** Every SHORING function, exported under its id. Nothing else may be exported from a family. */
export * from './families/apparent';
export * from './families/design';
export * from './families/design-status';
export * from './families/embedment';
export * from './families/explore';
export * from './families/lagging';
export * from './families/lagging-size';
export * from './families/py';
export * from './families/soil';
export * from './families/stability';
export * from './families/steel';
export * from './families/surcharge';
export * from './families/supports';
