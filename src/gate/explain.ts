import { isDeepStrictEqual } from 'node:util';
import { isObjectType } from 'graphql';
import type { Store } from '../data/store.ts';
import type { Model } from '../rules/model.ts';
import { READABLE } from '../rules/predicate.ts';
import { badInput } from '../rules/refusal.ts';
import type { AnyRow } from '../rules/row.ts';
import type { PermRule, PolicyRule, Rule } from '../rules/rule.ts';
import { suggest } from '../rules/suggest.ts';
import { type Guard, type Guards, rulesOf } from './guard.ts';
import { type Case, judgeRule } from './judge.ts';

export interface ExplanationStep {
  readonly rule: string;
  readonly passed: boolean;
  /** It passes so far, but turns on an object or on arguments that were not given. */
  readonly conditional: boolean;
  readonly detail: string;
}

export interface Explanation {
  readonly allowed: boolean;
  readonly conditional: boolean;
  readonly steps: readonly ExplanationStep[];
}

export interface Question {
  readonly guards: Guards;
  readonly coordinate: string;
  /** The person in question, as the field would see them. */
  readonly stores: { readonly own: Store; readonly inPublic: Store };
  /** The asker must have read it. Without it, only `sourcesOf` runs a statement. */
  readonly object?: AnyRow | undefined;
  /** The groups, grants and so on that give the store's actor one of the permissions. */
  readonly sourcesOf: (
    store: Store,
    perms: readonly string[],
    object: AnyRow | undefined,
  ) => Promise<string[]>;
}

/** The guards that a coordinate passes through, and the model of the object that they judge. */
export function guardsAt(
  { schema, byCoordinate }: Guards,
  coordinate: string,
): { path: Guard[]; model: Model | undefined } {
  const [typeName = '', fieldName, ...rest] = coordinate.split('.');
  const type = schema.getType(typeName);
  if (
    !isObjectType(type) ||
    rest.length > 0 ||
    (fieldName !== undefined && !(fieldName in type.getFields()))
  ) {
    const hint = suggest(
      coordinate.slice(0, 100),
      byCoordinate.keys(),
      'Name a type, "Post", or a field, "Mutation.publishPost".',
    );
    throw badInput('coordinate', `The schema has no such object type or field. ${hint}`);
  }
  if (fieldName === undefined && [schema.getQueryType(), schema.getMutationType()].includes(type))
    throw badInput('coordinate', `Name one field of ${typeName}, as "${typeName}.<field>".`);
  const path = [...new Set([typeName, coordinate])].flatMap((each) => byCoordinate.get(each) ?? []);
  return { path, model: path.at(-1)?.model };
}

/** Every step, also those behind one that refuses, so that all that is missing shows at once. */
export async function explain(question: Question): Promise<Explanation> {
  const { path, model } = guardsAt(question.guards, question.coordinate);
  const steps: ExplanationStep[] = [];
  for (const guard of path) {
    const object = guard.model === model ? question.object : undefined;
    steps.push(...(await stepsOf(guard, { ...question, object })));
  }
  const allowed = steps.every(({ passed }) => passed);
  return { allowed, conditional: allowed && steps.some(({ conditional }) => conditional), steps };
}

async function stepsOf(guard: Guard, question: Question): Promise<ExplanationStep[]> {
  const { stores, object } = question;
  const store = guard.isPublic && guard.kind !== 'type' ? stores.inPublic : stores.own;
  const at: Case = { store, object, model: object && guard.model };
  const explainAll = (rules: readonly Rule[]): Promise<ExplanationStep[]> =>
    Promise.all(rules.map((rule) => explainRule(rule, guard, at, question)));

  const steps =
    guard.isPublic && guard.kind !== 'type' ? [step('@public', true, 'Anyone may call this.')] : [];
  steps.push(...(await explainAll(guard.entry)));
  if (guard.resource)
    steps.push(await explainResource(guard.resource.text, guard.resource.model, at));
  steps.push(...(await explainAll(rulesOf({ ...guard, entry: [] }))));
  for (const { rule, passed, detail } of await explainAll(guard.argumentRules)) {
    steps.push(
      passed
        ? step(rule, true, detail)
        : undecided(rule, `Refused if the argument that has this rule is supplied. ${detail}`),
    );
  }
  if (guard.resolverCheck) steps.push(undecided('resolver', guard.resolverCheck));
  return steps;
}

async function explainResource(
  rule: string,
  model: Model,
  { store, object }: Case,
): Promise<ExplanationStep> {
  const { authority } = store;
  const readRule = authority.readRule(model);
  if (object) {
    return readRule !== false && (await store.passes(model, object as AnyRow, READABLE))
      ? step(rule, true, `They may read this ${model.noun}.`)
      : step(rule, false, `They may not read this ${model.noun}, so it is NOT_FOUND.`);
  }
  if (readRule === false) return step(rule, false, `They may read no ${model.noun}.`);
  return isDeepStrictEqual(readRule, authority.inTenant(model))
    ? step(rule, true, `They may read every ${model.noun}.`)
    : undecided(rule, `They must be able to read the ${model.noun}.`);
}

async function explainRule(
  rule: Rule,
  guard: Guard,
  at: Case,
  question: Question,
): Promise<ExplanationStep> {
  if (rule.kind === 'perm') return explainPerm(rule, guard, at, question);
  if (rule.kind === 'policy') return explainPolicy(rule, guard, at);
  const denial = await judgeRule(rule, at);
  if (denial?.code === 'TENANT_REQUIRED') return step(rule.text, false, denial.message);
  const [passed, failed] =
    rule.kind === 'signedIn'
      ? [
          'They are active and signed in.',
          'They are not signed in, or their account is deactivated.',
        ]
      : [
          'They are in this tenant.',
          'They are not an active member of this tenant, or it is suspended.',
        ];
  return step(rule.text, !denial, denial ? failed : passed);
}

async function explainPerm(
  rule: PermRule,
  guard: Guard,
  at: Case,
  question: Question,
): Promise<ExplanationStep> {
  if (!(await judgeRule(rule, at))) {
    const sources = await question.sourcesOf(at.store, rule.perms, question.object);
    return step(rule.text, true, `${sources.join('; ')}.`);
  }
  const { authority } = at.store;
  const names = rule.perms.join(' or ');
  if (rule.perms.every((perm) => authority.rulebook.permissions.get(perm).platform))
    return step(rule.text, false, `Only the platform's operators hold ${names}.`);
  const missing = `No group or assignment gives them ${names}`;
  if (authority.holdsAny(rule.perms, guard.model) === false)
    return step(rule.text, false, `${missing}.`);
  const noun = guard.model?.noun;
  return step(
    rule.text,
    false,
    at.object
      ? `${missing}, and they do not hold it on this ${noun}.`
      : `${missing}. They may hold it on one ${noun}: ask with its id.`,
  );
}

async function explainPolicy(rule: PolicyRule, guard: Guard, at: Case): Promise<ExplanationStep> {
  const { authority } = at.store;
  const lacksObject =
    !at.object && (guard.model !== undefined || guard.kind === 'type' || guard.kind === 'field');
  const open = rule.policy.requirements.filter(
    (requirement) =>
      requirement.kind === 'checkArgs' ||
      (lacksObject &&
        (requirement.kind === 'check' ||
          typeof authority.requires(rule, requirement) !== 'boolean')),
  );
  const requirements = rule.policy.requirements.filter(
    (requirement) => !open.includes(requirement),
  );
  const denial = await judgeRule(
    { ...rule, policy: { model: rule.policy.model, requirements } },
    at,
  );
  if (denial) return step(rule.text, false, `${String(denial.details?.reason)}: ${denial.message}`);
  if (open.length === 0) return step(rule.text, true, 'Every requirement is met.');
  const reasons = open.map(({ reason }) => reason).join(', ');
  return undecided(
    rule.text,
    `It turns on the ${lacksObject ? 'object' : 'arguments'}: ${reasons}.`,
  );
}

function step(rule: string, passed: boolean, detail: string): ExplanationStep {
  return { rule, passed, conditional: false, detail };
}

function undecided(rule: string, detail: string): ExplanationStep {
  return { rule, passed: true, conditional: true, detail };
}
