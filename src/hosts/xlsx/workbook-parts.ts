import { absolute, rangeAddress } from '../../sheets/model/address';
import type { SheetLayout } from '../../sheets/model/layout';
import type { NamedFormula } from '../whole-workbook';
import { onSheet, storedFormula } from './formula';
import type { Package } from './package';
import { element, escapeXml, insertBefore, SCHEMAS, XML_DECLARATION } from './xml';

/** The custom document property that holds the version. */
export const FORMAT_PROPERTY = 'SHORING format';
export const FORMAT_VERSION = 1;

const WORKBOOK = 'xl/workbook.xml';

/** Excel recalculates a file from an older engine as it opens, which would cost the cached values. */
const CALCULATION_ENGINE = 191_029;

/** What cm="1" on a cell points to: "this array formula is dynamic". */
const DYNAMIC_ARRAY_METADATA = element(
  'metadata',
  {
    xmlns: `${SCHEMAS}/spreadsheetml/2006/main`,
    'xmlns:xda': 'http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray',
  },
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1"',
  ' pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1"',
  ' clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>',
  '<futureMetadata name="XLDAPR" count="1"><bk><extLst>',
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">',
  '<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>',
  '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
);

export function addDynamicArrayMetadata(file: Package): void {
  file.add(WORKBOOK, 'sheetMetadata', 'xl/metadata.xml', DYNAMIC_ARRAY_METADATA);
}

/** Names are written here: exceljs takes only ranges, and no apostrophe in a sheet's name. */
export function patchWorkbook(
  file: Package,
  layouts: readonly SheetLayout[],
  names: readonly NamedFormula[],
): void {
  const areas = layouts.map(({ name, print }, localSheetId) =>
    element(
      'definedName',
      { name: '_xlnm.Print_Area', localSheetId },
      escapeXml(onSheet(name, absolute(rangeAddress(print.area)))),
    ),
  );
  const defined = names.map(({ name, formula, sheet }) => {
    const localSheetId = sheet && layouts.findIndex((layout) => layout.name === sheet);
    return element('definedName', { name, localSheetId }, escapeXml(storedFormula(formula)));
  });
  file.edit(WORKBOOK, (xml) =>
    insertBefore(xml, '<calcPr', element('definedNames', {}, ...areas, ...defined)).replace(
      /<calcPr[^>]*>/,
      element('calcPr', { calcId: CALCULATION_ENGINE }),
    ),
  );
}

/** The properties name no person, company or time. */
export function writeProperties(file: Package): void {
  const core = element('cp:coreProperties', {
    'xmlns:cp': `${SCHEMAS}/package/2006/metadata/core-properties`,
  });
  const application = element(
    'Properties',
    { xmlns: `${SCHEMAS}/officeDocument/2006/extended-properties` },
    '<Application>SHORING</Application>',
  );
  const custom = element(
    'Properties',
    {
      xmlns: `${SCHEMAS}/officeDocument/2006/custom-properties`,
      'xmlns:vt': `${SCHEMAS}/officeDocument/2006/docPropsVTypes`,
    },
    element(
      'property',
      { fmtid: '{D5CDD505-2E9C-101B-9397-08002B2CF9AE}', pid: 2, name: FORMAT_PROPERTY },
      `<vt:i4>${FORMAT_VERSION}</vt:i4>`,
    ),
  );
  file.edit('docProps/core.xml', () => XML_DECLARATION + core);
  file.edit('docProps/app.xml', () => XML_DECLARATION + application);
  file.add('', 'custom-properties', 'docProps/custom.xml', custom);
}
