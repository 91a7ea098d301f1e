import JSZip from 'jszip';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const relationships = (links) =>
  `<Relationships>${links
    .map(
      ([kind, to], i) => `<Relationship Id="rId${i + 1}" Type="${LINKS}/${kind}" Target="${to}"/>`,
    )
    .join('')}</Relationships>`;

/** A workbook in the spellings of ECMA-376 Part 1, from each sheet's XML by its name. */
export function foreignFile({ sheets, names = '', strings = [], parts = {} }) {
  const tabs = Object.keys(sheets).map(
    (name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const paths = tabs.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const zip = new JSZip();
  const all = {
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets>${tabs.join('')}</sheets><definedNames>${names}</definedNames></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path]),
      ['sharedStrings', '/xl/sharedStrings.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((item) => `<si>${item}</si>`).join('')}</sst>`,
    ...Object.fromEntries(
      Object.values(sheets).map((xml, i) => [
        `xl/${paths[i]}`,
        `<worksheet ${MAIN}>${xml}</worksheet>`,
      ]),
    ),
    ...parts,
  };
  for (const [path, xml] of Object.entries(all)) if (xml !== null) zip.file(path, xml);
  return zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
}

/**
 * A user's Goal Seek sheet: Kp·D³ = Ka·(H + D)³, so D = H / ((Kp/Ka)^⅓ − 1). With Kp/Ka = 8, D is H.
 * The second sheet's name ends in a space, and its row 3 is hidden.
 */
export const GOAL_SEEK_FILE = {
  strings: [
    '<r><t>K</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>a</t></r><rPh><t>x</t></rPh>',
  ],
  names: `<definedName name="Ka">'Soil  data '!$B$1</definedName>
    <definedName name="Coefficients">'Soil  data '!$B$1:$B$2</definedName>
    <definedName name="H" localSheetId="0">Wall!$B$1</definedName>
    <definedName name="Cubed">_xlfn.LAMBDA(_xlpm.x,_xlpm.x^3)</definedName>
    <definedName name="_xlfn.IFS" hidden="1">#NAME?</definedName>`,
  sheets: {
    Wall: `<sheetData>
      <row r="1"><c r="A1" t="inlineStr"><is><t>H</t></is></c><c r="B1"><v>10</v></c></row>
      <row><c t="str"><v>D</v></c><c><v>10</v></c></row>
      <row r="3"><c r="B3"><f>_xlfn.LET(_xlpm.L,H+B2,'Soil  data '!B2*Cubed(B2)-Ka*_xlpm.L^3)</f><v>0</v></c></row>
      <row r="4"><c r="B4"><f t="shared" ref="B4:C5" si="0">B1*$B$2+1</f><v>101</v></c><c r="C4"><f t="shared" si="0"/><v>1</v></c></row>
      <row r="5"><c r="B5"><f t="shared" si="0"/><v>101</v></c></row>
      <row r="6"><c r="B6"><f t="array" ref="B6">MAX(ABS(Coefficients))</f><v>2</v></c></row>
      </sheetData><extLst><ext><x14:dataValidations><x14:dataValidation type="list">
      <x14:formula1><xm:f>'Soil  data '!$B$1:$B$2</xm:f></x14:formula1><xm:sqref>A1</xm:sqref>
      </x14:dataValidation></x14:dataValidations></ext></extLst>`,
    'Soil  data ': `<sheetData>
      <row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1"><v>0.25</v></c></row>
      <row r="2"><c r="B2"><v>2</v></c></row>
      <row r="3" hidden="1"><c r="A3" t="b"><v>1</v></c><c r="B3" t="e"><v>#N/A</v></c></row>
      </sheetData>`,
  },
};
