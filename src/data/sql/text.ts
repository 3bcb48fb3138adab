import type { Column } from '../../rules/models/model.ts';

export function quote(identifier: string): string {
  return `"${identifier.includes('"') ? identifier.replaceAll('"', '""') : identifier}"`;
}

/** For what a model declares. A caller's values travel as parameters. */
export function literal(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}

export function at(alias: string, column: Column): string {
  return `${alias}.${quote(column.sqlName)}`;
}
