import { SaxesParser } from 'saxes';

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

/** Far deeper than any part of a workbook. */
const MAX_DEPTH = 100;

/** An XML element. Names are without their namespace prefix, which each program chooses. */
export class XmlNode {
  readonly children: XmlNode[] = [];
  text = '';

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string | undefined>> = {},
  ) {}

  /** The root element. Throws when the text is not well formed; no entity is ever expanded. */
  static parse(xml: string): XmlNode {
    const open = [new XmlNode('')];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => {
      const node = new XmlNode(withoutPrefix(name), attributes as Record<string, string>);
      open.at(-1)!.children.push(node);
      if (open.push(node) > MAX_DEPTH) throw new Error('Nested too deeply');
    });
    parser.on('closetag', () => void open.pop());
    const addText = (text: string) => void (open.at(-1)!.text += text);
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.write(xml).close();
    return open[0]!.children[0]!;
  }

  /** The first element down this path of names. */
  at(...path: string[]): XmlNode | undefined {
    return path.reduce<XmlNode | undefined>(
      (node, name) => node?.children.find((child) => child.name === name),
      this,
    );
  }

  /** Every element down this path of names. */
  all(...path: string[]): XmlNode[] {
    return path.reduce<XmlNode[]>(
      (nodes, name) => nodes.flatMap((node) => node.children.filter((c) => c.name === name)),
      [this],
    );
  }

  descendants(name: string): XmlNode[] {
    return this.children.flatMap((child) =>
      child.name === name ? child : child.descendants(name),
    );
  }

  /** The `val` of the element down this path. */
  setting(...path: string[]): string | undefined {
    return this.at(...path)?.attributes.val;
  }

  /** Undefined when the attribute is absent or is no number. */
  number(attribute: string): number | undefined {
    const value = parseFloat(this.attributes[attribute] ?? '');
    return Number.isFinite(value) ? value : undefined;
  }

  flag(attribute: string, whenAbsent = false): boolean {
    const value = this.attributes[attribute];
    return value === undefined ? whenAbsent : value === '1' || value === 'true';
  }

  /** The id of the relationship that an attribute such as r:id or r:embed names. */
  get link(): string | undefined {
    return Object.entries(this.attributes).find(([key]) => /:(id|embed)$/.test(key))?.[1];
  }
}
