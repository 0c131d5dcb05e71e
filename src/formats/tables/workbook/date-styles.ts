import { strToU8, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { elementsIn } from './xml.js';

const WORKSHEET = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';

/**
 * For each cell style, whether it shows a number as a date. read-excel-file knows the formats of many locales, but does
 * not export that test and is slow on a long sheet, so it is given a sheet with one number in each style.
 */
export async function readDateStyles(styles: Uint8Array): Promise<boolean[]> {
  const rows = elementsIn(styles, 'xf', 'cellXfs').map(
    (_, style) => `<row><c r="A${style + 1}" s="${style}"><v>1</v></c></row>`,
  );
  const parts = {
    'xl/workbook.xml': strToU8('<workbook><sheet name="Styles" id="styles"/></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationship Id="styles" Type="${WORKSHEET}" Target="sheet.xml"/>`),
    'xl/sheet.xml': strToU8(`<sheetData>${rows.join('')}</sheetData>`),
    'xl/styles.xml': styles,
  };
  const samples = await readSheet(zipSync(parts, { level: 0, mtime: Date.UTC(2000, 0) }).buffer);
  return samples.map(([sample]) => sample instanceof Date);
}
