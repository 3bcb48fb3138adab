import type { ReactNode } from 'react';
import {
  AssignDocument,
  PermissionsDocument,
  type Subject,
  UnassignDocument,
} from '../../api/generated/operations.ts';
import { useRead } from '../../api/hooks.ts';
import { permissions } from '../../api/sources.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Action } from '../../ui/dialog.tsx';
import { Picker } from '../../ui/picker.tsx';

export function PermissionName(props: { name: string; label: string | undefined }): ReactNode {
  return (
    <span className="two-lines">
      <span>{props.label}</span>
      <code>{props.name}</code>
    </span>
  );
}

/** Draws a permission's name with its label, which arrives apart. */
export function usePermissionName(): (name: string) => ReactNode {
  const { can } = useViewer();
  const enabled = can('access.view_permission') || can('access.view_group');
  const { data } = useRead(PermissionsDocument, {}, { enabled });
  const labels = new Map(data?.permissions?.map(({ name, label }) => [name, label]));
  return (name) => <PermissionName name={name} label={labels.get(name)} />;
}

export function Assign({ to, title }: { to: Subject; title: string }): ReactNode {
  if (!useViewer().can('access.assign_permission')) return null;
  return (
    <Action
      icon="plus"
      label="Assign"
      title={title}
      done="The permission is assigned."
      save={(send, values) => send(AssignDocument, { to, perm: values.text('perm') })}
    >
      <p>It then holds for every object in the tenant.</p>
      <Picker label="Permission" name="perm" source={permissions} required />
    </Action>
  );
}

export function Unassign({ from, perm }: { from: Subject; perm: string }): ReactNode {
  if (!useViewer().can('access.assign_permission')) return null;
  return (
    <Action
      look="row"
      label="Remove"
      title={`Remove ${perm}?`}
      danger
      done={`${perm} is removed.`}
      save={(send) => send(UnassignDocument, { from, perm })}
    >
      <p>Whoever also holds it another way keeps it.</p>
    </Action>
  );
}
