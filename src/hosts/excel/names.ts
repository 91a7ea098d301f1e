import type { DefinedName } from '../../sheets/model/defined-name';

async function tableNames(context: Excel.RequestContext): Promise<DefinedName[]> {
  const tables = context.workbook.tables.load('items/name');
  await context.sync();
  const columns = tables.items.map((table) => table.columns.load('items/name'));
  await context.sync();
  const bodies = tables.items.flatMap((table, index) => [
    { name: table.name, range: table.getDataBodyRange().load('address') },
    ...columns[index]!.items.map((column) => ({
      name: `${table.name}[${column.name}]`,
      range: column.getDataBodyRange().load('address'),
    })),
  ]);
  await context.sync();
  return bodies.map(({ name, range }) => ({ name, formula: `=${range.address}` }));
}

export async function definedNames(context: Excel.RequestContext): Promise<DefinedName[]> {
  const sheets = context.workbook.worksheets.load('items/id');
  await context.sync();
  const scopes = [
    { names: context.workbook.names, sheetId: undefined },
    ...sheets.items.map((sheet) => ({ names: sheet.names, sheetId: sheet.id })),
  ];
  for (const { names } of scopes) names.load('items/name,items/formula');
  await context.sync();
  return [
    ...scopes.flatMap(({ names, sheetId }) =>
      names.items.map(({ name, formula }) => ({ name, formula: String(formula), sheetId })),
    ),
    ...(await tableNames(context)),
  ];
}
