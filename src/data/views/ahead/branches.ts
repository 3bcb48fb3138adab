import { isDecidedByRow } from '../../../rules/evaluate.ts';
import { givenReadableParent } from '../../../rules/inheritance/given-parent.ts';
import { resolveThunk } from '../../../rules/models/fields.ts';
import { columnOf, type Many, type Model } from '../../../rules/models/model.ts';
import { and, type Predicate } from '../../../rules/predicate.ts';
import { Refusal } from '../../../rules/refusal.ts';
import { parseAggregate, selectAggregate } from '../../sql/aggregate.ts';
import type { Branch, RowTypes } from '../../sql/select-ahead.ts';
import { selectPage } from '../../sql/select-page.ts';
import { linkedTo, type Selection, selectOne, selectRows, selectTruths } from '../../sql/select.ts';
import type { Sql } from '../../sql/sql.ts';
import type { ActorDb } from '../actor-db.ts';
import { DEFAULT_PAGE_CAP } from '../connection.ts';
import { ASKED, keyByParent, selectionOf, typesOf, type ViewState, wholeOf } from '../state.ts';
import { StoredRow } from '../stored-row.ts';
import { windowOf } from '../window.ts';
import type { Ahead, Outlook } from './outlook.ts';

/** The rows that branches start from. */
export interface Rows {
  readonly types: RowTypes;
  /** None comes twice. */
  readonly isUnique?: boolean;
  /** They may be any number, so nothing that multiplies them is read before the answer's limit is heard. */
  readonly isUnbounded?: boolean;
}

export interface KeptBranch extends Branch {
  /** Takes the values that rows were read for, and those rows. */
  readonly keep: (keys: readonly string[], rows: readonly unknown[][]) => void;
}

/** Every row of a statement may have the columns of all its branches. PostgreSQL takes 1,664. */
const MOST_COLUMNS = 200;

export function branchesOf(db: ActorDb, ahead: Ahead, own: Rows): KeptBranch[] {
  const tree = new Tree(db, ahead, own.types.length);
  tree.grow(0, ahead.outlook, own);
  return tree.branches;
}

class Tree {
  readonly branches: KeptBranch[] = [];
  readonly #db: ActorDb;
  readonly #ahead: Ahead;
  #columns: number;

  constructor(db: ActorDb, ahead: Ahead, columns: number) {
    this.#db = db;
    this.#ahead = ahead;
    this.#columns = columns;
  }

  grow(parent: number, outlook: Outlook, { isUnique = false, isUnbounded }: Rows): void {
    const { model, refs, lists, questions } = outlook;
    const byId = { parent, column: indexOf(model, 'id'), isUnique };
    for (const { column, below } of refs) {
      const from = { parent, column: indexOf(model, column.name), isUnique: false };
      unlessRefused(() => this.#addRef(from, below, isUnbounded));
    }
    for (const list of isUnbounded ? [] : lists) unlessRefused(() => this.#addList(byId, list));
    const predicates = new Set(questions.flatMap((ask) => ask(this.#db.authority)));
    const open = [...predicates].filter((predicate) => !isDecidedByRow(predicate));
    if (open.length > 0) this.#addQuestions(byId, model, open);
  }

  #addRef(from: From, below: Outlook, isUnbounded: boolean | undefined): void {
    const { model } = below;
    const db = this.#db;
    const where = db.readable(model);
    const [types, keyAt] = [typesOf({ model, order: [] }), indexOf(model, 'id')];
    const part = this.#add(from, {
      types,
      keyAt,
      select: (sql, id) => selectOne(sql, model, where, id),
      keep(ids, rows) {
        const origin = db.originOfReads(model);
        const found = new Map<string, unknown>();
        for (const values of rows) found.set(values[keyAt] as string, StoredRow.of(origin, values));
        for (const id of ids) if (!found.has(id)) found.set(id, null);
        db.foreseen.keep(model, undefined, found);
      },
    });
    if (part) this.grow(part, below, { types, isUnique: true, isUnbounded });
  }

  #addList(from: From, { many, below, pageArgs }: Outlook['lists'][number]): void {
    const whole = wholeOf(this.#db, resolveThunk(many.target));
    const types = typesOf(whole);
    const shape = { types, keyAt: many.through ? types.length : indexOf(whole.model, many.by) };
    const { variables, unpagedRows } = this.#ahead;
    let part: number | undefined;
    if (pageArgs) {
      const { stretch, limit } = windowOf(whole.order, pageArgs(variables), DEFAULT_PAGE_CAP);
      const state = { ...whole, order: stretch.order };
      part = this.#addChildren(from, state, many, ASKED.page(stretch, limit), shape, (sql, rows) =>
        selectPage(sql, { ...rows, ...stretch }, limit),
      );
    } else {
      part = this.#addChildren(from, whole, many, ASKED.all(unpagedRows), shape, (sql, rows) =>
        selectRows(sql, rows, unpagedRows),
      );
    }
    if (below.isCounted) {
      const count = parseAggregate(whole.model, 'count', 'id', []);
      const asked = ASKED.total('count', 'id', []);
      this.#addChildren(from, { ...whole, order: [] }, many, asked, COUNT, (sql, rows) =>
        selectAggregate(sql, rows, count, 1),
      );
    }
    if (part) this.grow(part, below, { types, isUnique: !many.through, isUnbounded: !pageArgs });
  }

  #addChildren(
    from: From,
    state: ViewState,
    many: Many,
    asked: string,
    { types, keyAt }: Shape,
    build: (sql: Sql, selection: Selection) => string,
  ): number | undefined {
    const { db, model } = state;
    const whole = selectionOf(state);
    // This statement reads the parent, so it need not ask that again of each child.
    const { rulebook } = db.authority;
    const where = many.through ? whole.where : givenReadableParent(rulebook, whole.where, many.by);
    return this.#add(from, {
      types,
      keyAt,
      select: (sql, id) => build(sql, { ...whole, where: and([where, linkedTo(model, many, id)]) }),
      keep(parents, rows) {
        const children = new Map<string, unknown[][]>(parents.map((id) => [id, []]));
        for (const values of rows) children.get(values[keyAt] as string)?.push(values);
        db.foreseen.keep(model, keyByParent(state, many, asked), children);
      },
    });
  }

  #addQuestions(from: From, model: Model, predicates: readonly Predicate[]): void {
    const { foreseen } = this.#db;
    this.#add(from, {
      types: predicates.map(() => 'boolean'),
      keyAt: predicates.length,
      select: (sql, id) => selectTruths(sql, model, predicates, id),
      keep(_ids, rows) {
        for (const [index, predicate] of predicates.entries()) {
          const truths = rows.map(
            (values) => [values.at(-1) as string, values[index] === true] as const,
          );
          foreseen.keep(model, predicate, new Map(truths));
        }
      },
    });
  }

  /** Gives the branch's number, unless there is no room for it. */
  #add(from: From, how: Omit<KeptBranch, keyof From>): number | undefined {
    const width = how.types.length;
    if (this.#columns + width >= MOST_COLUMNS) return undefined;
    this.#columns += width + 1;
    return this.branches.push({ ...from, ...how });
  }
}

type From = Pick<Branch, 'parent' | 'column' | 'isUnique'>;
type Shape = Pick<Branch, 'types' | 'keyAt'>;

const COUNT: Shape = { types: [undefined], keyAt: 1 };

function indexOf(model: Model, name: string): number {
  return [...model.columns.values()].indexOf(columnOf(model, name));
}

/** The field will meet the same refusal, and report it in its own place. */
function unlessRefused(add: () => void): void {
  try {
    add();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}
