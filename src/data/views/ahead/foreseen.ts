import type { Model } from '../../../rules/models/model.ts';
import type { AnyRow } from '../../../rules/models/row.ts';
import type { Predicate } from '../../../rules/predicate.ts';
import { memo } from '../../../support/memo.ts';
import type { Ahead } from './outlook.ts';

const BY_ID = Symbol('by id');

/** What one actor's statements read before it was asked for, in a transaction that only reads. */
export class Foreseen {
  #answers: Map<Model, Map<unknown, Map<string, unknown>>> | undefined;
  #expected: Ahead | undefined;

  /** `null` for a row that is missing or hidden. */
  row(model: Model, id: string): AnyRow | null | undefined {
    return this.#get(model, BY_ID, id) as AnyRow | null | undefined;
  }

  children(model: Model, key: string, parentId: string): unknown[][] | undefined {
    return this.#get(model, key, parentId) as unknown[][] | undefined;
  }

  truth(model: Model, predicate: Predicate, id: string): boolean | undefined {
    return this.#get(model, predicate, id) as boolean | undefined;
  }

  /** With no `about`, the answers are rows by their ids. */
  keep(model: Model, about: string | Predicate | undefined, answers: Map<string, unknown>): void {
    this.#answers ??= new Map();
    const ofModel = memo(this.#answers, model, () => new Map<unknown, Map<string, unknown>>());
    const kept = memo(ofModel, about ?? BY_ID, () => answers);
    if (kept !== answers) for (const [id, answer] of answers) kept.set(id, answer);
  }

  /** Says what will be asked of the rows that the resolver which is about to run returns. */
  expect(ahead: Ahead | undefined): void {
    this.#expected = ahead;
  }

  /** For the first view of that model to be read. A wrong guess wastes work, and changes no answer. */
  take(model: Model): Ahead | undefined {
    const ahead = this.#expected;
    if (ahead?.outlook.model !== model) return undefined;
    this.#expected = undefined;
    return ahead;
  }

  clear(): void {
    this.#answers = undefined;
  }

  #get(model: Model, about: unknown, id: string): unknown {
    return this.#answers?.get(model)?.get(about)?.get(id);
  }
}
