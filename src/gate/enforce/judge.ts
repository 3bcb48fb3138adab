import type { ActorDb } from '../../data/views/actor-db.ts';
import { NOT_FOR_GUESTS, whyNoTenant, whyNotSignedIn } from '../../rules/actor.ts';
import { whyAboveCeiling } from '../../rules/ceiling.ts';
import { after, firstAnswer, type MaybePromise } from '../../support/maybe-promise.ts';
import type { Model } from '../../rules/models/model.ts';
import type { Requirement } from '../../rules/policy.ts';
import type { Predicate } from '../../rules/predicate.ts';
import type { Denial } from '../../rules/refusal.ts';
import type { AnyRow } from '../../rules/models/row.ts';
import type { PermRule, PolicyRule, Rule } from '../../rules/rule.ts';

/** What rules are judged on. */
export interface RuleInput {
  readonly db: ActorDb;
  /** The object at hand, and its model if it has one. */
  readonly object?: unknown;
  readonly model?: Model | undefined;
  /** Absent when the question is only whether a field could be called: `checkArgs` is then skipped. */
  readonly args?: object;
}

/** `undefined` allows. */
export type Verdict = MaybePromise<Denial | undefined>;

/** The first refusal. Enforcement, `@can` and `explain` all come through here. */
export function judge(rules: readonly Rule[], at: RuleInput): Verdict {
  return firstAnswer(rules, (rule) => judgeRule(rule, at));
}

export function judgeRule(rule: Rule, at: RuleInput): Verdict {
  const { authority } = at.db;
  const { facts } = authority;
  switch (rule.kind) {
    case 'signedIn':
      return facts.isSignedIn ? undefined : whyNotSignedIn(facts);
    case 'tenant':
      return facts.tenantId === null ? whyNoTenant(facts) : undefined;
    case 'notGuest':
      return facts.isGuest ? NOT_FOR_GUESTS : undefined;
    case 'perm': {
      const permitted = meets(authority.holdsAny(rule.perms, at.model), at);
      return permitted === true
        ? undefined
        : after(permitted, (passed) => (passed ? undefined : forbidden(rule, at)));
    }
    case 'policy':
      return firstAnswer(rule.policy.requirements, (requirement) =>
        after(meetsRequirement(rule, requirement, at), (passed) =>
          passed ? undefined : policyDenied(rule, requirement),
        ),
      );
  }
}

export type ObjectJudge = (object: unknown) => Denial | undefined;

/**
 * `judge` for many objects of a type that has no model. Only a `check` can tell one from another,
 * so all else is judged once, and nothing here waits.
 */
export function objectJudge(rules: readonly Rule[], db: ActorDb): ObjectJudge {
  const checks: { rule: PolicyRule; requirement: Requirement }[] = [];
  const otherwise = firstAnswer(rules, (rule) => {
    if (rule.kind !== 'policy') return judgeRule(rule, { db });
    return firstAnswer(rule.policy.requirements, (requirement) => {
      if (requirement.kind === 'check') return void checks.push({ rule, requirement });
      return meetsRequirement(rule, requirement, { db }) === true
        ? undefined
        : policyDenied(rule, requirement);
    });
  }) as Denial | undefined;

  return (object) => {
    for (const { rule, requirement } of checks) {
      if (!db.authority.checks(rule, requirement, object, undefined))
        return policyDenied(rule, requirement);
    }
    return otherwise;
  };
}

export function hasChecks(rules: readonly Rule[]): boolean {
  return rules.some(
    (rule) =>
      rule.kind === 'policy' && rule.policy.requirements.some(({ kind }) => kind === 'check'),
  );
}

function meetsRequirement(
  rule: PolicyRule,
  requirement: Requirement,
  at: RuleInput,
): MaybePromise<boolean> {
  const { authority } = at.db;
  if (requirement.kind === 'require') return meets(authority.requires(rule, requirement), at);
  if (requirement.kind === 'checkArgs' && !at.args) return true;
  return authority.checks(rule, requirement, at.object, at.args);
}

function meets(predicate: Predicate, { db, model, object }: RuleInput): MaybePromise<boolean> {
  if (typeof predicate === 'boolean') return predicate;
  return model !== undefined && db.passes(model, object as AnyRow, predicate);
}

function forbidden({ perms }: PermRule, { db }: RuleInput): Denial {
  const { facts, rulebook } = db.authority;
  const platform = perms.map((perm) => rulebook.permissions.get(perm).platform);
  if (facts.tenantId === null && !platform.includes(true)) return whyNoTenant(facts);
  const aboveCeiling = whyAboveCeiling(facts, perms);
  if (aboveCeiling && platform.includes(false)) return aboveCeiling;
  const needed =
    perms.length === 1
      ? `the permission ${perms[0]}`
      : `one of the permissions ${perms.join(', ')}`;
  let next = 'Ask an admin of this tenant for it.';
  if (!facts.isSignedIn) next = 'Log in as a member who holds it.';
  else if (!platform.includes(false)) next = "Only the platform's operators hold it.";
  return {
    code: 'FORBIDDEN',
    message: `This takes ${needed}. ${next}`,
    details: perms.length === 1 ? { perm: perms[0] } : { perm: perms[0], anyOf: perms },
  };
}

function policyDenied({ name }: PolicyRule, { reason, message }: Requirement): Denial {
  return { code: 'POLICY_DENIED', message, details: { policy: name, reason } };
}
