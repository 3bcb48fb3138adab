import type { Authority } from '../../rules/authority.ts';
import { isRef } from '../../rules/inheritance/edges.ts';
import { leansOnInheritance } from '../../rules/inheritance/leans-on-inheritance.ts';
import type { Column, Model } from '../../rules/models/model.ts';
import type { Granted, Inherited, Predicate, Related } from '../../rules/predicate.ts';
import type { ObjectRole } from '../../rules/roles.ts';
import { grantTableOf, roleTableOf } from '../../rules/models/grant-tables.ts';
import { caseless, foldedCase, lowered } from './letter-case.ts';
import { at, quote } from './text.ts';
import { sqlTypeOf, wire } from './values.ts';
import { isHeldAbove, selectHeld } from './inherited/walks.ts';

const OPERATORS = {
  $eq: '=',
  $ne: '<>',
  $gt: '>',
  $gte: '>=',
  $lt: '<',
  $lte: '<=',
  $contains: '@>',
  $overlap: '&&',
};

/** In the place of a value: an expression of the statement that is being built. */
export class SqlText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A table of grants or roles, and the values of its `column` that give the permissions asked for. */
export interface Holding {
  readonly table: string;
  readonly column: 'permission' | 'role';
  readonly names: readonly string[];
}

export function holdingsFor(model: Model, { perms, roles }: Granted): Holding[] {
  const grants: Holding = { table: grantTableOf(model).table, column: 'permission', names: perms };
  if (roles.length === 0) return [grants];
  return [grants, { table: roleTableOf(model).table, column: 'role', names: roles }];
}

/** A column that has only one value where the SQL that is being written counts. */
interface Pin {
  readonly alias: string;
  readonly column: Column;
  readonly value: unknown;
}

/** PostgreSQL numbers a transaction and its savepoints upwards, and never by nearly so much. */
const OWN_TRANSACTION = 'between -1000000 and 0';

/** Builds one statement. Values only ever travel as parameters. */
export class Sql {
  readonly values: unknown[] = [];
  /** Absent on the unscoped path, where no rule applies. */
  #authority: Authority | undefined;
  readonly #caseCollation: string | undefined;
  readonly #reading = new Set<Model>();
  #aliases = 0;
  readonly #pins: Pin[] = [];
  #testsFewRows = false;
  #ignoresOwnGrants = false;
  #walksDown = 0;
  /** The parameters that say who acts, which a statement has once. */
  #bound: { subjects?: string; tenant?: string; now?: string } = {};

  constructor(authority: Authority | undefined, caseCollation?: string) {
    this.#authority = authority;
    this.#caseCollation = caseCollation;
  }

  lower(text: string): string {
    return lowered(text, this.#caseCollation);
  }

  alias(): string {
    return `t${this.#aliases++}`;
  }

  bind(kind: Column['kind'], value: unknown): string {
    return this.bindAs({ kind }, value);
  }

  bindAs(column: Pick<Column, 'kind' | 'item'>, value: unknown): string {
    if (value instanceof SqlText) return value.text;
    return `$${this.values.push(wire(value))}::${sqlTypeOf(column)}`;
  }

  bindList(kind: Column['kind'], values: readonly unknown[]): string {
    return `$${this.values.push(values.map(wire))}::${sqlTypeOf({ kind })}[]`;
  }

  where(model: Model, alias: string, predicate: Predicate): string {
    if (typeof predicate === 'boolean') return String(predicate);
    switch (predicate.kind) {
      case 'and':
        return this.#all(model, alias, predicate.of);
      case 'or':
        return `(${predicate.of.map((part) => this.where(model, alias, part)).join(' or ')})`;
      case 'not':
        return `not (${this.where(model, alias, predicate.of)})`;
      case 'fails':
        return `(${this.where(model, alias, predicate.of)}) is not true`;
      case 'null':
        return `${at(alias, predicate.column)} is null`;
      case 'compare': {
        const { column, op, value } = predicate;
        if (op !== '$in' && op !== '$nin') {
          return `${at(alias, column)} ${OPERATORS[op]} ${this.bindAs(column, value)}`;
        }
        const list =
          value instanceof SqlText ? value.text : this.bindList(column.kind, value as unknown[]);
        return `${at(alias, column)} ${op === '$in' ? '= any' : '<> all'}(${list})`;
      }
      case 'search': {
        const { column, text, whole } = predicate;
        const [held, wanted] = [at(alias, column), this.bind('text', text)];
        if (whole) return `${foldedCase(held)} = ${foldedCase(wanted)}`;
        return `strpos(${this.lower(caseless(held, column))}, ${this.lower(wanted)}) > 0`;
      }
      case 'related':
        return this.#related(alias, predicate);
      case 'readable':
        return this.#readable(model, alias);
      case 'as': {
        const [own, bound] = [this.#authority, this.#bound];
        [this.#authority, this.#bound] = [predicate.authority, {}];
        const sql = this.where(model, alias, predicate.of);
        [this.#authority, this.#bound] = [own, bound];
        return sql;
      }
      case 'earlier': {
        const before = this.#ignoresOwnGrants;
        this.#ignoresOwnGrants = true;
        const sql = this.where(model, alias, predicate.of);
        this.#ignoresOwnGrants = before;
        return sql;
      }
      case 'permitted':
        return `(${this.where(model, alias, this.#actor().holdsAny([predicate.perm], model))}) is true`;
      case 'granted': {
        const tests = this.heldObjects(model, predicate).map(
          (objects) => `exists (${objects} and object_id = ${alias}.id)`,
        );
        return `(${tests.join(' or ')})`;
      }
      case 'inherited':
        return this.#inherited(alias, predicate);
    }
  }

  /** What `write` writes is judged for a few rows only, and so finds what they inherit upwards. */
  forFewRows<T>(write: () => T): T {
    const before = this.#testsFewRows;
    this.#testsFewRows = true;
    const written = write();
    this.#testsFewRows = before;
    return written;
  }

  inherits(model: Model, predicate: Predicate): boolean {
    return this.#authority !== undefined && leansOnInheritance(this.#authority, model, predicate);
  }

  /** Whether `where` would find all that the actor holds, for want of one parent to start from. */
  wouldWalkDown(model: Model, predicate: Predicate): boolean {
    const trial = new Sql(this.#authority, this.#caseCollation);
    trial.where(model, trial.alias(), predicate);
    return trial.#walksDown > 0;
  }

  /** One SELECT for each table that has ids of the objects which the actor is granted. */
  heldObjects(model: Model, granted: Granted): string[] {
    return holdingsFor(model, granted).map(({ table, column, names }) => {
      const held = this.alias();
      const tests = [
        `${held}.subject_id = any(${this.subjects()})`,
        `${held}.${column} = any(${this.bindList('text', names)})`,
        this.inForce(held),
      ];
      if (granted.until !== undefined) {
        const until = this.bind('dateTime', granted.until);
        tests.push(`(${held}.expires_at is null or ${held}.expires_at >= ${until})`);
      }
      if (this.#ignoresOwnGrants) tests.push(`age(${held}.xmin) not ${OWN_TRANSACTION}`);
      return `select ${held}.object_id from ${quote(table)} ${held} where ${tests.join(' and ')}`;
    });
  }

  inTenant(model: Model, alias: string): string {
    if (!model.tenantOwned) return 'true';
    return `${alias}.tenant_id = ${this.#tenant()}`;
  }

  /** The ids under which the actor can hold a grant: their own and their groups'. */
  subjects(): string {
    const { id, groupIds } = this.#actor().facts;
    return (this.#bound.subjects ??= this.bindList('id', [id, ...groupIds]));
  }

  rolesOf(model: Model): readonly ObjectRole[] {
    return this.#actor().rolesOf(model);
  }

  /** The holding is this tenant's, and has not expired. */
  inForce(alias: string): string {
    const now = (this.#bound.now ??= this.bind('dateTime', this.#actor().now));
    const unexpired = `${alias}.expires_at is null or ${alias}.expires_at > ${now}`;
    return `${alias}.tenant_id = ${this.#tenant()} and (${unexpired})`;
  }

  #tenant(): string {
    return (this.#bound.tenant ??= this.bind('id', this.#actor().facts.tenantId));
  }

  #all(model: Model, alias: string, parts: readonly Predicate[]): string {
    const [pins, few] = [this.#pins.length, this.#testsFewRows];
    for (const part of parts) {
      if (typeof part === 'boolean' || part.kind !== 'compare') continue;
      const { column, op, value } = part;
      if (column.name === 'id' && (op === '$eq' || op === '$in')) this.#testsFewRows = true;
      else if (column.target && op === '$eq') this.#pins.push({ alias, column, value });
    }
    const sql = `(${parts.map((part) => this.where(model, alias, part)).join(' and ')})`;
    this.#pins.length = pins;
    this.#testsFewRows = few;
    return sql;
  }

  #pinOf(alias: string, column: Column): Pin | undefined {
    return this.#pins.find((pin) => pin.alias === alias && pin.column === column);
  }

  #related(alias: string, { model, ours, theirs, where }: Related): string {
    const inner = this.alias();
    const conditions = (): string[] => [
      `${at(inner, theirs)} = ${at(alias, ours)}`,
      this.where(model, inner, this.#authority?.inTenant(model) ?? true),
      this.where(model, inner, where),
    ];
    const all = this.#pinOf(alias, ours) ? this.forFewRows(conditions) : conditions();
    // For a few rows it is a lookup for each. Otherwise PostgreSQL may first hash the whole tenant.
    const fence = this.#testsFewRows ? ' offset 0' : '';
    return `exists (select from ${quote(model.table)} ${inner} where ${all.join(' and ')}${fence})`;
  }

  #inherited(alias: string, { edge, lineage }: Inherited): string {
    const { holder, child, parent } = edge;
    const link = isRef(edge) ? alias : this.alias();
    const theirs = at(link, parent);
    const links = isRef(edge)
      ? ''
      : ` from ${quote(holder.table)} ${link} where ${at(link, child)} = ${alias}.id and ${this.inTenant(holder, link)} and ${theirs} is not null`;
    const pin = isRef(edge) && this.#pinOf(alias, parent);
    let test: string;
    if (pin || this.#testsFewRows) {
      // With the value in place of the column, it is worked out once for all rows.
      const start = `select ${pin ? this.bind('id', pin.value) : theirs}${links}`;
      test = this.forFewRows(() => isHeldAbove(this, lineage, start));
    } else {
      this.#walksDown++;
      // Through an array, PostgreSQL takes it for small, and hashes it instead of reading it for each row.
      test = `(${theirs} in (select unnest(array(${selectHeld(this, lineage)})))) is true`;
      if (links) test = `exists (select${links} and ${test})`;
    }
    return links ? test : `(${theirs} is not null and ${test})`;
  }

  #readable(model: Model, alias: string): string {
    if (this.#reading.has(model))
      throw new Error(`The read rule of ${model.name} depends on itself.`);
    this.#reading.add(model);
    const sql = this.where(model, alias, this.#authority?.readRule(model) ?? true);
    this.#reading.delete(model);
    return sql;
  }

  #actor(): Authority {
    if (!this.#authority)
      throw new Error('Grants belong to an actor, and the unscoped path has none.');
    return this.#authority;
  }
}
