import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { MembershipFragment } from '../../api/generated/operations.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Status } from '../../ui/bits.tsx';
import { inGroupOrder } from '../../ui/format.ts';

export const WHILE_DEACTIVATED =
  'They keep their groups and grants, and hold nothing here until they are reactivated.';

export function GroupLinks({ groups }: Pick<MembershipFragment, 'groups'>): ReactNode {
  const { at } = useViewer();
  if (groups.length === 0) return <span className="muted">None</span>;
  return (
    <span className="chips">
      {inGroupOrder(groups).map(({ id, name, kind }) => (
        <Link
          key={id}
          href={at(`/groups/${id}`)}
          className={`badge ${kind === 'ADMINS' ? 'accent' : 'plain'}`}
        >
          {name}
        </Link>
      ))}
    </span>
  );
}

export function MemberStatus({ isActive }: { isActive: boolean }): ReactNode {
  return <Status tone={isActive ? 'good' : 'plain'}>{isActive ? 'Active' : 'Deactivated'}</Status>;
}
