import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { noticeLogout, readAgain } from '../../api/cache.ts';
import {
  AssignDocument,
  type GroupHoldingFragment as Group,
  type PermissionsQuery,
  UnassignDocument,
} from '../../api/generated/operations.ts';
import { useSend } from '../../api/hooks.ts';
import { useViewer } from '../../shell/viewer.ts';
import { FormDialog } from '../../ui/dialog.tsx';
import { GROUP_NOTES, groupBy, inWords } from '../../ui/format.ts';
import { Icon } from '../../ui/icon.tsx';
import { messageOf } from '../../ui/states.tsx';
import { toast } from '../../ui/toasts.tsx';
import { PermissionName } from './assignments.tsx';

export type Permission = NonNullable<PermissionsQuery['permissions']>[number];

interface GridProps {
  readonly groups: readonly Group[];
  readonly permissions: readonly Permission[];
}

export function Grid({ groups, permissions }: GridProps): ReactNode {
  const { at, can } = useViewer();
  const { holds, toggle } = useAssignments();
  const [opening, setOpening] = useState<{ groupId: string; perm: string }>();
  const editable = can('access.assign_permission');

  const row = ({ name, label, canHandOut }: Permission): ReactNode => (
    <tr key={name}>
      <th scope="row">
        <PermissionName name={name} label={label} />
        {editable && !canHandOut.allowed && (
          <small id={`why-${name}`} className="reason">
            <Icon name="lock" />
            {canHandOut.message}
          </small>
        )}
      </th>
      {groups.map((group) => (
        <td key={group.id}>
          <label>
            <input
              type="checkbox"
              aria-label={`${group.name}: ${name}`}
              aria-describedby={editable && !canHandOut.allowed ? `why-${name}` : undefined}
              checked={holds(group, name)}
              disabled={!editable || !canHandOut.allowed || group.kind === 'ADMINS'}
              onChange={({ target: { checked } }) => {
                if (checked && group.kind === 'EVERYONE')
                  setOpening({ groupId: group.id, perm: name });
                else void toggle(group, name, checked);
              }}
            />
          </label>
        </td>
      ))}
    </tr>
  );

  return (
    <div className="grid-scroll" role="region" aria-label="Permissions by group" tabIndex={0}>
      <table className="grid" onKeyDown={moveByArrow}>
        <thead>
          <tr>
            <th scope="col">Permission</th>
            {groups.map(({ id, name, kind }) => (
              <th key={id} scope="col">
                <Link href={at(`/groups/${id}`)}>{name}</Link>
                <small>{GROUP_NOTES[kind]}</small>
              </th>
            ))}
          </tr>
        </thead>
        {groupBy(permissions, ({ model }) => model).map(([model, ofModel]) => (
          <tbody key={model}>
            <tr className="section">
              <th scope="rowgroup" colSpan={groups.length + 1}>
                <span>
                  {inWords(ofModel[0]?.app ?? '')} <Icon name="forward" /> <b>{inWords(model)}</b>
                </span>
              </th>
            </tr>
            {ofModel.map(row)}
          </tbody>
        ))}
      </table>
      {opening && (
        <FormDialog
          title={`Give ${opening.perm} to Everyone?`}
          submit="Give it to Everyone"
          danger
          done={`Everyone holds ${opening.perm}.`}
          save={(send) =>
            send(AssignDocument, { to: { groupId: opening.groupId }, perm: opening.perm })
          }
          onClose={() => setOpening(undefined)}
        >
          <p>Everyone includes visitors, who are not logged in.</p>
        </FormDialog>
      )}
    </div>
  );
}

interface Assignments {
  readonly holds: (group: Group, perm: string) => boolean;
  readonly toggle: (group: Group, perm: string, held: boolean) => Promise<void>;
}

/** A box changes at once, and changes back if the server refuses. */
function useAssignments(): Assignments {
  const send = useSend();
  const [saving, setSaving] = useState<Readonly<Record<string, boolean>>>({});
  return {
    holds: (group, perm) => saving[`${group.id} ${perm}`] ?? group.permissions.includes(perm),
    async toggle({ id: groupId, name }, perm, held) {
      const key = `${groupId} ${perm}`;
      // Two requests for one box could arrive in either order.
      if (key in saving) return;
      setSaving((all) => ({ ...all, [key]: held }));
      try {
        await (held
          ? send(AssignDocument, { to: { groupId }, perm })
          : send(UnassignDocument, { from: { groupId }, perm }));
        await readAgain();
        toast(held ? `Gave ${perm} to ${name}.` : `Took ${perm} from ${name}.`);
      } catch (error) {
        toast(`${name} is unchanged. ${messageOf(error)}`, 'bad');
        noticeLogout(error);
      }
      setSaving(({ [key]: _saved, ...others }) => others);
    },
  };
}

function moveByArrow(event: KeyboardEvent<HTMLTableElement>): void {
  const cell = (event.target as HTMLElement).closest('td');
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  if (!cell || !step || event.altKey || event.metaKey) return;
  event.preventDefault();
  const line = /Left|Right/.test(event.key)
    ? cell.parentElement?.querySelectorAll('input:enabled')
    : event.currentTarget.querySelectorAll(`td:nth-child(${cell.cellIndex + 1}) input:enabled`);
  const boxes = [...(line ?? [])] as HTMLElement[];
  boxes[boxes.indexOf(event.target as HTMLElement) + step]?.focus();
}
