import { readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { requiredSets } from '../support/office-host';

/**
 * Each Office member that the source names, with the ExcelApi version in its typings. One is left
 * out when its file asks Excel for that version at run time.
 */
function membersUsed() {
  const files = ['src/hosts/excel', 'src/addin'].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => path.join(folder, name)),
  );
  const options = {
    types: ['office-js'],
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
  };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const used = new Map();

  function record(owner, name) {
    const type = checker.getNonNullableType(checker.getTypeAtLocation(owner));
    const comment = type.getProperty(name)?.declarations?.[0].getFullText() ?? '';
    const version = /\[Api set: ExcelApi(\w*) ([^\]]+)\]/.exec(comment);
    const isAsked = owner
      .getSourceFile()
      .text.includes(`isSetSupported('ExcelApi', '${version?.[2]}')`);
    if (version && !isAsked) used.set(`${type.symbol.name}.${name}`, version[1] || version[2]);
  }

  function visit(node) {
    if (ts.isPropertyAccessExpression(node)) record(node.expression, node.name.text);
    if (ts.isBindingElement(node)) record(node.parent, (node.propertyName ?? node.name).getText());
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file));
  return used;
}

test('the manifest requires exactly the newest ExcelApi that the source uses', () => {
  const minor = (version) => Number(/^1\.(\d+)/.exec(version)?.[1] ?? Infinity);
  const required = minor(requiredSets().ExcelApi);
  const used = [...membersUsed()];
  expect(used).toContainEqual(['WorksheetCollection.onCalculated', '1.8']);
  expect(used.filter(([, version]) => minor(version) > required)).toEqual([]);
  expect(Math.max(...used.map(([, version]) => minor(version)))).toBe(required);
});
