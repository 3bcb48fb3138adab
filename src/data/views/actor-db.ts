import DataLoader from 'dataloader';
import { whyNoTenant } from '../../rules/actor.ts';
import type { Authority } from '../../rules/authority.ts';
import { evaluate } from '../../rules/evaluate.ts';
import type { MaybePromise } from '../../support/maybe-promise.ts';
import { memo } from '../../support/memo.ts';
import type { Model } from '../../rules/models/model.ts';
import type { Predicate } from '../../rules/predicate.ts';
import { refuse } from '../../rules/refusal.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import type { Effect } from '../postgres/changes.ts';
import { Sql } from '../sql/sql.ts';
import { quote } from '../sql/text.ts';
import { Foreseen } from './ahead/foreseen.ts';
import type { Journal } from './moves/journal.ts';
import { StoredRow } from './stored-row.ts';
import type { RowOrigin } from '../postgres/changes.ts';
import type { Run } from '../postgres/transaction.ts';

/** What the actor may read; the whole of their tenant, for the access service; or every tenant. */
export type Visibility = 'readable' | 'tenant' | 'everything';

export interface ActorDbSetup {
  readonly authority: Authority;
  readonly requestId: string;
  readonly run: Run;
  readonly writes: boolean;
  readonly sees: Visibility;
  /** The database's, for a db that may be asked to `$search`. */
  readonly caseCollation?: string | undefined;
  /** Hears of what works, but is probably a mistake of the app's. */
  readonly warn?: ((message: string) => void) | undefined;
  /** Makes the grants and roles that a model declares for its new objects. */
  readonly onCreate: (db: ActorDb, model: Model, rows: readonly AnyRow[]) => Promise<void>;
  /** Of a request's transaction that writes. */
  readonly journal?: Journal | undefined;
  /** The db that takes over once this one's transaction has committed. */
  readonly successor?: () => ActorDb | undefined;
  /** For a payload's db: the origin of the rows that the mutation saved last. */
  readonly justSaved?: RowOrigin | undefined;
}

/** Of the ids written in one transaction. A ref to one that is forgotten must be readable. */
const MOST_REMEMBERED = 100_000;

interface Question {
  readonly id: string;
  readonly predicate: Predicate;
}

/**
 * The database as one actor sees it in one transaction. Whatever is batched or remembered lives
 * here, and so never reaches another caller or outlasts a write.
 */
export class ActorDb {
  readonly authority: Authority;
  readonly requestId: string;
  readonly writes: boolean;
  readonly sees: Visibility;
  readonly run: Run;
  readonly caseCollation: string | undefined;
  readonly warn: ActorDbSetup['warn'];
  readonly journal: Journal | undefined;
  readonly foreseen = new Foreseen();
  readonly #onCreate: ActorDbSetup['onCreate'];
  readonly #loaders = new Map<Model, Map<string, unknown>>();
  readonly #made = new Map<unknown, unknown>();
  readonly #successor: ActorDbSetup['successor'];
  readonly #justSaved: RowOrigin | undefined;
  #written: Map<Model, Set<string>> | undefined;
  #wholeTenant: ActorDb | undefined;

  constructor(setup: ActorDbSetup) {
    const { authority, requestId, run, writes, sees, onCreate, successor, justSaved } = setup;
    this.requestId = requestId;
    this.authority = authority;
    this.run = run;
    this.writes = writes;
    this.sees = sees;
    this.caseCollation = setup.caseCollation;
    this.warn = setup.warn;
    this.journal = setup.journal;
    this.#onCreate = onCreate;
    this.#successor = successor;
    this.#justSaved = justSaved;
  }

  /** For what a mutation's payload reads lazily, after the commit. */
  current(): ActorDb {
    return this.#successor?.() ?? this;
  }

  /** The model's read rule. Refuses if the model belongs to tenants and the actor is in none. */
  readable(model: Model): Predicate {
    if (this.sees === 'everything') return true;
    if (model.tenantOwned) this.tenantId();
    return this.sees === 'tenant' ? this.authority.inTenant(model) : this.authority.readRule(model);
  }

  /** The same transaction and tenant without the read rules. Its rows are filtered like any others. */
  wholeTenant(): ActorDb {
    if (this.sees !== 'readable') return this;
    const { authority, requestId, writes } = this;
    const run: Run = (statement) =>
      this.run(statement).finally(() => writes && this.forget()) as never;
    return (this.#wholeTenant ??= new ActorDb({
      authority,
      requestId,
      run,
      writes,
      sees: 'tenant',
      caseCollation: this.caseCollation,
      onCreate: this.#onCreate,
      journal: this.journal,
      successor: () => this.#successor?.()?.wholeTenant(),
    }));
  }

  /** Refuses if the actor is in no tenant. */
  tenantId(): string {
    const { facts } = this.authority;
    return facts.tenantId ?? refuse(whyNoTenant(facts));
  }

  /** Runs the statement that `build` writes, and gives each row as a list of values. */
  async query(build: (sql: Sql) => string, effect?: Effect): Promise<unknown[][]> {
    const sql = new Sql(
      this.sees === 'everything' ? undefined : this.authority,
      this.caseCollation,
    );
    const text = build(sql);
    return (await this.run<unknown[]>({ text, values: sql.values, rowMode: 'array', effect })).rows;
  }

  /** `query`, for a statement that changes nothing. */
  select(build: (sql: Sql) => string): Promise<unknown[][]> {
    return this.query(build, { kind: 'reads' });
  }

  /** For a statement whose WHERE holds `readable(model)`: its rows need no second check. */
  async read(model: Model, build: (sql: Sql) => string): Promise<AnyRow[]> {
    return this.rowsOf(model, await this.select(build));
  }

  /** The rows that such a statement gave. */
  rowsOf(model: Model, found: readonly unknown[][]): AnyRow[] {
    const origin = this.originOfReads(model);
    return found.map((values) => StoredRow.of(origin, values));
  }

  originOfReads(model: Model): RowOrigin {
    return { model, readBy: this.sees === 'readable' ? this : undefined };
  }

  /** The object is a current row that passes the read rule, so it need not be read again. */
  vouchesFor(model: Model, object: object): boolean {
    const origin = StoredRow.originOf(object);
    if (origin?.model !== model) return false;
    if (origin.readBy === this) return true;
    return (
      origin === this.#justSaved &&
      evaluate(this.authority.readRule(model), object as AnyRow) === true
    );
  }

  async write(
    model: Model,
    kind: 'saves' | 'deletes',
    build: (sql: Sql) => string,
  ): Promise<AnyRow[]> {
    if (!this.writes) throw new TypeError(`${model.name} can only be written in a mutation.`);
    const origin = { model };
    const rows = (await this.query(build, { kind, origin })).map((values) =>
      StoredRow.of(origin, values),
    );
    this.forget();
    const written = memo((this.#written ??= new Map()), model, () => new Set());
    if (written.size > MOST_REMEMBERED) written.clear();
    for (const { id } of rows) written.add(id);
    return rows;
  }

  hasWritten(model: Model, id: string): boolean {
    return this.#written?.get(model)?.has(id) === true;
  }

  async created(model: Model, rows: readonly AnyRow[]): Promise<void> {
    if (!model.grants || rows.length === 0) return;
    this.journal?.noteCreated(
      model,
      rows.map(({ id }) => id),
    );
    await this.#onCreate(this, model, rows);
  }

  /** One loader for each model and `key`, until the next write. */
  loader<K, V>(
    model: Model,
    key: string,
    batch: (keys: readonly K[]) => Promise<V[]>,
  ): DataLoader<K, V> {
    const loaders = memo(this.#loaders, model, () => new Map());
    return memo(loaders, key, () => new DataLoader(batch)) as DataLoader<K, V>;
  }

  /** What `make` gives for this db, made when first asked for. It must not depend on any row. */
  once<T extends object>(make: (db: ActorDb) => T): T {
    let made = this.#made.get(make) as T | undefined;
    if (!made) this.#made.set(make, (made = make(this)));
    return made;
  }

  forget(): void {
    this.#loaders.clear();
    this.foreseen.clear();
    this.#wholeTenant?.forget();
  }

  /** From the row itself where it can tell; else by one statement for all that are asked together. */
  passes(model: Model, row: AnyRow, predicate: Predicate): MaybePromise<boolean> {
    return (
      evaluate(predicate, row) ??
      this.foreseen.truth(model, predicate, row.id) ??
      this.loader<Question, boolean>(model, 'questions', (asked) =>
        this.#answer(model, asked),
      ).load({
        id: row.id,
        predicate,
      })
    );
  }

  async #answer(model: Model, questions: readonly Question[]): Promise<boolean[]> {
    const predicates = [...new Set(questions.map(({ predicate }) => predicate))];
    const ids = [...new Set(questions.map(({ id }) => id))];
    const rows = await this.select((sql) => {
      const alias = sql.alias();
      const tests = sql.forFewRows(() =>
        predicates.map((predicate) => sql.where(model, alias, predicate)),
      );
      const inTenant = sql.where(model, alias, this.authority.inTenant(model));
      return (
        `select ${alias}.id, ${tests.join(', ')} from ${quote(model.table)} ${alias}` +
        ` where ${alias}.id = any(${sql.bindList('id', ids)}) and ${inTenant}`
      );
    });
    const answers = new Map(rows.map(([id, ...truths]) => [id, truths]));
    return questions.map(
      ({ id, predicate }) => answers.get(id)?.[predicates.indexOf(predicate)] === true,
    );
  }
}
