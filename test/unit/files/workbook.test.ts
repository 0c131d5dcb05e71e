import { strToU8, zipSync } from 'fflate';
import { readXlsx } from '../../../src/formats/tables/xlsx.js';
import { refusal } from './support.js';

const LINK = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const HEADER = '<row r="1"><c r="A1" t="str"><v>Title</v></c><c r="B1" t="str"><v>Created</v></c></row>';
const RUNS = '<r><t>La</t></r><r><rPr><b/></rPr><t>mp</t></r><rPh sb="0" eb="1"><t>ランプ</t></rPh>';

type Edit = (xml: string) => string;

function workbook(rows: string, edit: Edit = (xml) => xml) {
  const parts = {
    'xl/workbook.xml': '<workbook><workbookPr/><sheets><sheet name="R&amp;D" r:id="one"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>
      <Relationship Id="one" Type="${LINK}/worksheet" Target="/xl/one.xml"/>
      <Relationship Id="chart" Type="${LINK}/chartsheet" Target="chart.xml"/>
      <Relationship Id="text" Type="${LINK}/sharedStrings" Target="text.xml"/></Relationships>`,
    'xl/text.xml': `<sst><si><t> Door </t></si><si/><si>${RUNS}</si></sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\.m\\.yyyy"/>
      <numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
    'xl/one.xml': `<worksheet><sheetData>${HEADER}${rows}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(edit(xml))]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}

const rowWith = (cell: string) => `<row r="2"><c r="A2"><v>1</v></c><c r="B2" ${cell}</c></row>`;
const textOf = async (cell: string, edit?: Edit) =>
  (await readXlsx(workbook(rowWith(cell), edit), {})).rows[0].cells[1];

describe.each<[string, Edit]>([
  ['plain XML', (xml) => xml],
  ['namespace prefixes', (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:')],
  ['a byte-order mark and indents', (xml) => `\ufeff${xml.replace(/(?<!\]\])><(?!!)/g, '>\r\n  <')}`],
])('with %s', (_, edit) => {
  test.each([
    ['t="s"><v>0</v>', 'Door'],
    ['t="s"><v>1</v>', ''],
    ['t="s"><v>2</v>', 'Lamp'],
    [`t="inlineStr"><is>${RUNS}</is>`, 'Lamp'],
    ['t="inlineStr"><is><t>a &lt; b_x000A_caf&#233; _x005F_x0041_</t></is>', 'a < b\ncafé _x0041_'],
    ['t="inlineStr"><is><t><![CDATA[1 < 2 &amp; 3]]></t></is>', '1 < 2 &amp; 3'],
    ['t="str"><v>&#128512; &#x20BB7; &#010;&#38;lt;</v>', '😀 𠮷 \n&lt;'],
    ['t="str"><f>A2&amp;"x"</f><v>1x</v>', '1x'],
    ['><f>A2/2</f><v>5.0E-1</v>', '0.5'],
    ['><f>A2/2</f>', ''],
    ['t="b"><v>0</v>', 'false'],
    ['t="e"><v>#N/A</v>', ''],
    ['s="0"><v>46106</v>', '46106'],
    ['s="1"><v>46106.586805555555</v>', '2026-03-25T14:05:00'],
    ['s="2"><v>46106.9999999</v>', '2026-03-26T00:00:00'],
    ['s="3"><v>46106</v>', '46106'],
    ['s="1"><v>0.5</v>', '1899-12-30T12:00:00'],
    ['s="1"><v>1e12</v>', '#VALUE!'],
    ['t="d"><v>2026-03-25T14:05:09</v>', '2026-03-25T14:05:09'],
  ])('the cell <c %s reads as %j', async (cell, text) => expect(await textOf(cell, edit)).toBe(text));
});

test.each(['1', 'true'])('days count from 1904 where date1904 is %s', async (mark) => {
  const edit: Edit = (xml) => xml.replace('<workbookPr', `<workbookPr date1904="${mark}"`);
  expect(await textOf('s="1"><v>44644</v>', edit)).toBe('2026-03-25T00:00:00');
});

test('styles may be wrapped in an alternative for other programs', async () => {
  const edit: Edit = (xml) => xml.replace('<xf numFmtId="22"/>', '<mc:AlternateContent>$&</mc:AlternateContent>');
  expect(await textOf('s="3"><v>7</v>', edit)).toBe('7');
});

test('gaps are filled up to the last value, and not to the last styled cell', async () => {
  const rows = '<row r="4"><c r="C4"><v>7</v></c><c r="F4" s="1"/></row><row><c r="A5"><v>8</v></c></row>';
  expect(await readXlsx(workbook(rows), {})).toMatchObject({
    columns: ['Title', 'Created', 'Column 3'],
    rows: [
      { row: 4, cells: ['', '', '7'] },
      { row: 5, cells: ['8', '', ''] },
    ],
  });
});

test('cells and rows without an address follow the one before', async () => {
  const rows =
    '<row><c/><c><v>7</v></c></row><row r="5"><c r="B5"><v>8</v></c><c><v>9</v></c></row><row><c><v>1</v></c></row>';
  expect((await readXlsx(workbook(rows), {})).rows).toEqual([
    { row: 2, cells: ['', '7', ''] },
    { row: 5, cells: ['', '8', '9'] },
    { row: 6, cells: ['1', '', ''] },
  ]);
});

test('cells without an address count towards the limit', async () => {
  const rows = `<row r="1000000">${'<c/>'.repeat(999)}<c><v>1</v></c></row>`;
  expect(await refusal(workbook(rows))).toContain('The workbook spans more than');
});

test('a sheet that holds only a chart is passed over', async () => {
  const edit: Edit = (xml) => xml.replace('<sheets>', '<sheets><sheet name="Trend" r:id="chart"/>');
  const { source } = await readXlsx(workbook(rowWith('><v>1</v>'), edit), {});
  expect(source).toMatchObject({ sheet: 'R&D', sheets: ['Trend', 'R&D'], notes: [] });
});

test.each([
  [workbook(rowWith('t="s"><v>9</v>')), 'the cell in row 2, column 2 has no valid value'],
  [workbook(rowWith('s="9"><v>1</v>')), 'the cell in row 2, column 2 has no valid value'],
  [workbook(rowWith('><v>soon</v>')), 'the cell in row 2, column 2 has no valid value'],
  [workbook(rowWith('><v>1')), 'closing tag mismatch'],
  [workbook(HEADER), 'the cell in row 1, column 1 is out of order'],
  [workbook('<row><c r="2A"><v>1</v></c></row>'), 'a cell has no valid address'],
  [workbook('<row r="x"><c><v>1</v></c></row>'), 'a cell lies outside the sheet'],
  [workbook('', (xml) => xml.replace('r:id="one"', 'r:id="two"')), 'a sheet is missing'],
  [workbook('', (xml) => xml.replace('/xl/one.xml', 'two.xml')), 'it has no part "xl/two.xml"'],
])('a damaged workbook is refused with its cause (%#)', async (content, cause) =>
  expect(await refusal(content)).toContain(`damaged xlsx workbook (${cause})`),
);
