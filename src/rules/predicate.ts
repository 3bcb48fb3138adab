import type { Authority } from './authority.ts';
import type { Edge } from './inheritance/edges.ts';
import type { Lineage } from './inheritance/lineage.ts';
import type { Column, Model } from './models/model.ts';

export type Comparison =
  | '$eq'
  | '$ne'
  | '$gt'
  | '$gte'
  | '$lt'
  | '$lte'
  | '$in'
  | '$nin'
  | '$contains'
  | '$overlap';

/**
 * A condition once it is checked and simplified. Memory and SQL both work from this form.
 * `true` is no restriction, and `false` is nothing.
 */
export type Predicate =
  | boolean
  | { readonly kind: 'and' | 'or'; readonly of: readonly Predicate[] }
  // As in SQL, `not` leaves a comparison with null undecided. `fails` takes undecided as failed.
  | { readonly kind: 'not' | 'fails'; readonly of: Predicate }
  | { readonly kind: 'null'; readonly column: Column }
  | {
      readonly kind: 'compare';
      readonly column: Column;
      readonly op: Comparison;
      readonly value: unknown;
    }
  // Whatever the case. With `whole`, the text is all of the value and not just a part.
  | {
      readonly kind: 'search';
      readonly column: Column;
      readonly text: string;
      readonly whole?: true;
    }
  | Related
  | { readonly kind: 'readable' }
  // Judged for another actor than the one whose statement it is part of.
  | { readonly kind: 'as'; readonly authority: Authority; readonly of: Predicate }
  | { readonly kind: 'permitted'; readonly perm: string }
  // Without the grants and roles that this transaction has given.
  | { readonly kind: 'earlier'; readonly of: Predicate }
  | Granted
  | Inherited;

/** Some row of `model`, whose `theirs` equals this row's `ours`, meets `where`. */
export interface Related {
  readonly kind: 'related';
  readonly model: Model;
  readonly ours: Column;
  readonly theirs: Column;
  readonly where: Predicate;
}

/** The actor has one of `perms` on this row, by a grant or a role. */
export interface Granted {
  readonly kind: 'granted';
  readonly perms: readonly string[];
  /** The keys of the roles that carry one of them. */
  readonly roles: readonly string[];
  /** It must last that long: a time, some SQL for one, or `null` for ever. By default, it holds now. */
  readonly until?: unknown;
}

/** The edge leads from this row to one on which the actor holds what `lineage` asks for. */
export interface Inherited {
  readonly kind: 'inherited';
  readonly edge: Edge;
  readonly lineage: Lineage;
}

export const READABLE: Predicate = { kind: 'readable' };

export function and(parts: readonly Predicate[]): Predicate {
  return join('and', parts);
}

export function or(parts: readonly Predicate[]): Predicate {
  return join('or', parts);
}

export function not(of: Predicate): Predicate {
  return typeof of === 'boolean' ? !of : { kind: 'not', of };
}

/** The parts that `kind` joins, or the predicate itself. */
export function partsOf(kind: 'and' | 'or', predicate: Predicate): readonly Predicate[] {
  return typeof predicate === 'object' && predicate.kind === kind ? predicate.of : [predicate];
}

function join(kind: 'and' | 'or', parts: readonly Predicate[]): Predicate {
  const neutral = kind === 'and';
  const of: Predicate[] = [];
  for (const part of parts) {
    if (typeof part === 'boolean') {
      if (part !== neutral) return part;
    } else if (part.kind === kind) for (const each of part.of) of.push(each);
    else of.push(part);
  }
  return of.length > 1 ? { kind, of } : (of[0] ?? neutral);
}

/** The models whose read rules a predicate leans on. */
export function readRulesUsed(model: Model, predicate: Predicate): Model[] {
  if (typeof predicate === 'boolean') return [];
  switch (predicate.kind) {
    case 'and':
    case 'or':
      return predicate.of.flatMap((part) => readRulesUsed(model, part));
    case 'not':
    case 'fails':
      return readRulesUsed(model, predicate.of);
    case 'related':
      return readRulesUsed(predicate.model, predicate.where);
    case 'readable':
      return [model];
    default:
      return [];
  }
}

/** The permissions that a condition's `$permitted` names, and whether on the row or a related one. */
export function permissionsAsked(
  predicate: Predicate,
  isRelated = false,
): { perm: string; isRelated: boolean }[] {
  if (typeof predicate === 'boolean') return [];
  switch (predicate.kind) {
    case 'and':
    case 'or':
      return predicate.of.flatMap((part) => permissionsAsked(part, isRelated));
    case 'not':
    case 'fails':
      return permissionsAsked(predicate.of, isRelated);
    case 'related':
      return permissionsAsked(predicate.where, true);
    case 'permitted':
      return [{ perm: predicate.perm, isRelated }];
    default:
      return [];
  }
}
