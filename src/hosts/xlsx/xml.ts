export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

type Attributes = Record<string, string | number | undefined>;

/** What XML cannot hold, or does not keep: most control characters and unpaired surrogates. */
const UNWRITABLE = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Spells such characters as _xHHHH_, which Excel reads back (the schema's ST_Xstring). */
export function encodeText(text: string): string {
  const code = (character: string) =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(/_(?=x[\dA-Fa-f]{4}_)/g, code).replace(UNWRITABLE, code);
}

export function decodeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** For names and captions, where a character that XML cannot hold becomes a space. */
export function printable(text: string): string {
  return text.replace(UNWRITABLE, ' ');
}

export function escapeXml(text: string): string {
  return printable(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** Attributes are escaped, and left out when undefined. Children are XML already. */
export function element(name: string, attributes: Attributes = {}, ...children: string[]): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`)
    .join('');
  const content = children.join('');
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

/** Inserts XML before the first `marker`. Failing is better than a file that lacks a part. */
export function insertBefore(xml: string, marker: string, addition: string): string {
  const index = xml.indexOf(marker);
  if (index < 0) throw new Error(`The workbook's XML has no ${marker}`);
  return xml.slice(0, index) + addition + xml.slice(index);
}

/** Cuts text to a length that Excel accepts, and shows that it was cut. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…` : text;
}
