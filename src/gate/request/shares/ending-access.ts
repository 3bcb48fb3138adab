import { type GraphQLResolveInfo, Kind } from 'graphql';

const ENDING_ACCESS: ReadonlySet<string> = new Set([
  'logout',
  'endLogin',
  'endOtherLogins',
  'revokeAccessKey',
  'deactivateMembers',
  'removeMember',
]);

/** Whoever uses up a tenant's rate limit must not thereby keep its admins from stopping them. */
export function onlyEndsAccess({ fieldName, operation }: GraphQLResolveInfo): boolean {
  if (!ENDING_ACCESS.has(fieldName)) return false;
  const others = operation.selectionSet.selections.filter(
    (each) => each.kind !== Kind.FIELD || each.name.value !== '__typename',
  );
  return others.length === 1 && others[0]?.kind === Kind.FIELD;
}
