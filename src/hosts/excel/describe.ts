const NEWEST_MINOR = 40;

function newestOf(set: string): string {
  const versions = Array.from({ length: NEWEST_MINOR }, (_, older) => `1.${NEWEST_MINOR - older}`);
  const { requirements } = Office.context;
  return `${set} ${versions.find((version) => requirements.isSetSupported(set, version)) ?? 'none'}`;
}

/** The platform, build, language and requirement sets of this Excel. */
export function describeHost(): string {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    `Excel on ${diagnostics.platform}, build ${diagnostics.version}`,
    `Language ${displayLanguage}, editing in ${contentLanguage}`,
    ['ExcelApi', 'CustomFunctionsRuntime', 'SharedRuntime'].map(newestOf).join(', '),
    navigator.userAgent,
  ].join('\n');
}
