import { terms } from '../../core/defects/vocabulary/words.js';
import { COLUMN_NAMES } from './column-names.js';
import { bestColumn, fieldsNamedBy, valuesOf } from './columns.js';
import type { Table } from './table.js';

/** Headers, the most telling first. */
const VERSIONS = new Set([
  ...terms('version, version name, version number, release name, release version, tag name'),
  ...COLUMN_NAMES.affectedVersions,
  ...COLUMN_NAMES.fixVersions,
  ...terms('tag, name, title, nom, nombre, nome, nazwa, название, 名前, 名称'),
]);
const RELEASE_DATES = terms(`release date, released at, released on, date released, released date, date of release,
  ship date, shipped on, shipped at, ga date, published at, publish date, released, shipped, published,
  veröffentlichungsdatum, veröffentlicht, veröffentlicht am, freigabedatum, releasedatum, date de sortie,
  date de publication, date de livraison, fecha de lanzamiento, fecha de publicación, data de lançamento, data wydania,
  дата выпуска, дата релиза, リリース日, 发布日期, 发布时间`);
const PLAIN_DATES = terms('date, datum, fecha, data, дата, 日付, 日期');
const DATES = new Set([...RELEASE_DATES, ...PLAIN_DATES, ...terms('due date, due on, effective date')]);

const FEWEST_UNLABELLED_ROWS = 3;

export function versionColumns({ columns }: Table): { version?: string; date?: string } {
  return { version: bestColumn(columns, VERSIONS), date: bestColumn(columns, DATES) };
}

/** Whether a table that was offered as defects lists versions, each of which would be read as one defect. */
export function listsVersions(table: Table): boolean {
  const { version, date } = versionColumns(table);
  if (version === undefined || date === undefined) return false;
  if (bestColumn([date], RELEASE_DATES)) return bestColumn(table.columns, COLUMN_NAMES.createdAt) === undefined;
  // Under `Version` and `Date`, a list of defects would repeat its versions.
  const isEachOnce = valuesOf(table, version).length === table.rows.length;
  const isVersion = fieldsNamedBy(version).includes('affectedVersions');
  return isVersion && isEachOnce && table.columns.length === 2 && table.rows.length >= FEWEST_UNLABELLED_ROWS;
}
