/**
 * No cell shows an input's help, so the build of functions.js leaves a key in its place and puts
 * the texts here (scripts/build/shared-engine.js). In any other build this stays empty.
 */
const MOVED_HELP: Partial<Record<string, string>> = {};

export const helpText = (help: string): string => MOVED_HELP[help] ?? help;
