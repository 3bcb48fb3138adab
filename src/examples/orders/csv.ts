import { stringify } from 'csv-stringify/sync';
import type { OrderRow } from './models.ts';

export function ordersAsCsv(orders: readonly OrderRow[], { header }: { header: boolean }): string {
  return stringify([...orders], {
    header,
    columns: [
      'id',
      'status',
      'total',
      'note',
      'createdAt',
      'closedAt',
      { key: 'customer', header: 'customerId' },
    ],
    cast: { date: (date) => date.toISOString() },
    record_delimiter: 'windows',
    // Otherwise a line break of another kind than the file's own would split a row.
    quoted_match: /[\r\n]/,
    // A spreadsheet would run a note that begins with "=".
    escape_formulas: true,
  });
}
