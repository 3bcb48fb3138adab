import type { Run } from '../data/postgres/transaction.ts';
import { listAsText, sqlTypeOf } from '../data/sql/values.ts';
import { quote } from '../data/sql/text.ts';
import { ImportError } from '../django/import-error.ts';
import type { Section } from './layout.ts';
import type { NumberedRow } from './translate.ts';

/** No field's column has a space in its name. */
export const LINE = '"in line"';

/**
 * Holds a section's rows in a temporary table until the whole file is read. So rows may come in any
 * order, and no trigger sees one from a file that turns out to be damaged.
 */
export class Stage {
  readonly section: Section;
  readonly table: string;
  readonly columns: string;
  rows = 0;
  lastLine = 0;
  firstLine = 0;

  constructor(section: Section, number: number) {
    this.section = section;
    this.table = `pg_temp.imported_${number}`;
    this.columns = section.fields.map(({ column }) => quote(column.sqlName)).join(', ');
  }

  async create(run: Run, login: string): Promise<void> {
    await run({
      text: `create temporary table ${this.table} on commit drop as
             select 0 as ${LINE}, ${this.columns} from ${quote(this.section.model.table)} with no data;
             grant select on ${this.table} to ${quote(login)}`,
    });
  }

  async add(run: Run, rows: readonly NumberedRow[]): Promise<void> {
    const columns = this.section.fields.map(({ column }) => column);
    const [first, last] = [rows[0]?.line ?? 0, rows.at(-1)?.line ?? 0];
    await run({
      text: `insert into ${this.table}
             select line, ${columns.map((column, at) => `c${at}::${column.kind === 'decimal' ? 'numeric' : sqlTypeOf(column)}`).join(', ')}
             from unnest($1::int[], ${columns.map((_, at) => `$${at + 2}::text[]`).join(', ')})
               as given (line, ${columns.map((_, at) => `c${at}`).join(', ')})`,
      values: [
        rows.map(({ line }) => line),
        ...columns.map(({ name, kind }) =>
          rows.map(({ row }) => (kind === 'list' ? listAsText(row[name]) : row[name])),
        ),
      ],
    }).catch((error: Error & { code?: string }) => {
      if (!error.code?.startsWith('22')) throw error;
      throw new ImportError(
        `Lines ${first} to ${last}: a value of ${this.section.model.name} cannot be stored: ${error.message}.`,
      );
    });
    this.rows += rows.length;
    this.firstLine ||= first;
    this.lastLine = last;
  }
}
