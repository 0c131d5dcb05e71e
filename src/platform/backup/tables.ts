import type { EntityManager } from 'typeorm';

export interface Table {
  name: string;
  columns: { name: string; type: string; counts: boolean }[];
  /** The other tables that its rows point to. */
  parents: string[];
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The backup's header stands for these two. */
const IN_HEADER = ['migrations', 'data_key'];

const TABLES = `
  SELECT relname AS name,
    (SELECT json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod),
       'counts', pg_get_serial_sequence(quote_ident(relname), attname) IS NOT NULL) ORDER BY attnum)
     FROM pg_attribute WHERE attrelid = tables.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns,
    ARRAY(SELECT parent.relname::text FROM pg_constraint JOIN pg_class parent ON parent.oid = confrelid
          WHERE conrelid = tables.oid AND confrelid <> conrelid) AS parents
  FROM pg_class tables JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE nspname = current_schema() AND relkind = 'r' AND relname <> ALL($1) ORDER BY relname`;

/** Read from the catalogue, so that no new table can be forgotten. Each comes after those that it points to. */
export async function listTables(manager: EntityManager): Promise<Table[]> {
  const tables = await manager.query<Table[]>(TABLES, [IN_HEADER]);
  const ordered = new Set<Table>();
  const place = (table: Table): void => {
    tables.filter(({ name }) => table.parents.includes(name)).forEach(place);
    ordered.add(table);
  };
  tables.forEach(place);
  return [...ordered];
}
