import type { Unzipped } from 'fflate';
import { quoted } from '../table.js';
import { unpack, WORKBOOK_PART } from './archive.js';
import type { Lookups } from './cell.js';
import { readDateStyles } from './date-styles.js';
import { readCells, type SheetCells } from './sheet.js';
import { readSharedStrings, unescaped } from './strings.js';
import { elementsIn, type Attributes } from './xml.js';

export interface Sheet extends SheetCells {
  name: string;
}

const LINKS_PART = 'xl/_rels/workbook.xml.rels';
const UNIX_DAY = { from1900: 25_569, from1904: 24_107 };

export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  const parts = unpack(bytes);
  const links = elementsIn(required(parts, LINKS_PART), 'Relationship');
  const lookups = await readLookups(parts, links);
  const ids = new Set(links.map(({ Id }) => Id));
  const paths = new Map(linksTo('worksheet', links).map((link) => [link.Id, pathOf(link)]));
  // The limits count each part once, however many sheets name it.
  const cellsByPath = new Map<string, SheetCells>();
  let cellsRead = 0;
  return elementsIn(parts[WORKBOOK_PART], 'sheet').flatMap(({ name, id }) => {
    if (!name) return [];
    if (id && !ids.has(id)) throw new Error('a sheet is missing');
    const path = paths.get(id);
    // A chart may have a sheet of its own, which has no cells.
    if (!path) return { name: unescaped(name), grid: [], fractionColumns: new Set<number>() };
    const cells = cellsByPath.get(path) ?? readCells(required(parts, path), lookups, cellsRead);
    if (!cellsByPath.has(path)) cellsRead += cells.grid.length * (cells.grid.at(0)?.length ?? 0);
    cellsByPath.set(path, cells);
    return { name: unescaped(name), ...cells };
  });
}

async function readLookups(parts: Unzipped, links: Attributes[]): Promise<Lookups> {
  const [strings, styles] = ['sharedStrings', 'styles'].map((kind): Uint8Array | undefined => {
    const link = linksTo(kind, links).at(-1);
    return parts[link ? pathOf(link) : `xl/${kind}.xml`];
  });
  const date1904 = elementsIn(parts[WORKBOOK_PART], 'workbookPr').at(0)?.date1904;
  return {
    strings: strings ? readSharedStrings(strings) : [],
    dateStyles: styles ? await readDateStyles(styles) : [],
    unixDay: date1904 === '1' || date1904 === 'true' ? UNIX_DAY.from1904 : UNIX_DAY.from1900,
  };
}

/** The strict and the transitional format begin the type differently. */
function linksTo(kind: string, links: Attributes[]): Attributes[] {
  return links.filter(({ Type }) => Type?.endsWith(`/relationships/${kind}`));
}

function pathOf({ Target = '' }: Attributes): string {
  return Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
}

function required(parts: Unzipped, path: string): Uint8Array {
  if (!(path in parts)) throw new Error(`it has no part ${quoted(path)}`);
  return parts[path];
}
