import { isAbstractType, isNonNullType, isObjectType } from 'graphql';
import { fieldsOf, isEdge } from '../elements.ts';
import { rulesOf } from '../guard.ts';
import type { Check } from './check.ts';

/** A null in a non-null field spreads upwards, and one refusal would wipe out a whole list. */
export const refusableFieldsAreNullable: Check = ({ guards: { schema, byCoordinate } }, report) => {
  for (const { type, field, coordinate } of fieldsOf(schema)) {
    if (!isNonNullType(field.type)) continue;
    const returned = field.type.ofType;
    const hint = `Make it nullable: ${field.name}: ${String(returned)}`;
    const guard = byCoordinate.get(coordinate);
    const members = isAbstractType(returned)
      ? schema.getPossibleTypes(returned)
      : isObjectType(returned)
        ? [returned]
        : [];
    const guarded = members.find(({ name }) => byCoordinate.has(name));

    if (guard && (guard.resource || guard.argumentRules.length > 0 || rulesOf(guard).length > 0)) {
      report.add(
        field.astNode?.name,
        `${coordinate} is non-null, but has a rule that can refuse.`,
        hint,
      );
    } else if (guarded && !(isEdge(type) && field.name === 'node')) {
      report.add(
        field.astNode?.name,
        `${coordinate} is non-null, but returns ${guarded.name}, which can be hidden.`,
        hint,
      );
    }
  }
};
