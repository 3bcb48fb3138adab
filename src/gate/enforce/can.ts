import { loadById } from '../../data/views/load.ts';
import { wholeOf } from '../../data/views/state.ts';
import type { ActorDb } from '../../data/views/actor-db.ts';
import { after, type MaybePromise } from '../../support/maybe-promise.ts';
import { type Denial, notFound } from '../../rules/refusal.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import { internalsOf } from '../request/context.ts';
import type { Guard } from '../compile/guard.ts';
import type { Resolver } from './guard-field.ts';
import { type RuleInput, judge } from './judge.ts';
import { whyKeyCannotWrite } from './key-limits.ts';

export interface Decision {
  readonly allowed: boolean;
  readonly conditional: boolean;
  readonly code: string | null;
  readonly reason: string | null;
  readonly message: string | null;
}

/** Runs a mutation's own guard on the parent, without its lock and without its arguments. */
export function canResolver(mutation: Guard): Resolver {
  const { preconditions, resource, argumentRules, model } = mutation;
  const rules = [...mutation.perms, ...mutation.policies];
  const readsArguments =
    mutation.resolverCheck !== undefined ||
    mutation.afterPolicies.length > 0 ||
    mutation.policies.some(
      (rule) =>
        rule.kind === 'policy' && rule.policy.requirements.some(({ kind }) => kind === 'checkArgs'),
    );

  const decide = (at: RuleInput): MaybePromise<Decision> =>
    after(judge(rules, at), (denial) => {
      if (denial) return refused(denial);
      return readsArguments
        ? allowed(true)
        : after(judge(argumentRules, at), (possible) => allowed(possible !== undefined));
    });

  return (parent, _args, context) => {
    const { phase } = internalsOf(context);
    const db = mutation.isPublic ? phase.inPublic : phase.own;
    return after(judge(preconditions, { db }), (unmet) => {
      const denial = unmet ?? whyKeyCannotWrite(mutation, db.authority);
      if (denial) return refused(denial);
      if (!resource) return decide({ db });
      return after(asStored(db, mutation, parent as AnyRow), (object) =>
        object ? decide({ db, object, model }) : refused(notFound(resource.model.noun)),
      );
    });
  };
}

function asStored(db: ActorDb, { model }: Guard, parent: AnyRow): MaybePromise<AnyRow | null> {
  if (!model || db.vouchesFor(model, parent)) return parent;
  return loadById(wholeOf(db, model), parent.id);
}

export function decisionOf(denial: Denial | undefined): Decision {
  return denial ? refused(denial) : allowed(false);
}

function allowed(conditional: boolean): Decision {
  return { allowed: true, conditional, code: null, reason: null, message: null };
}

function refused({ code, message, details }: Denial): Decision {
  const reason = (details?.reason ?? details?.perm ?? null) as string | null;
  return { allowed: false, conditional: false, code, reason, message };
}
