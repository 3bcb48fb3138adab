import type { ReactNode } from 'react';
import type { MemberQuery } from '../../api/generated/operations.ts';
import { Badge } from '../../ui/bits.tsx';
import { Search, useFilters } from '../../ui/filters.tsx';
import { hasWords } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { Table, useFirstRows } from '../../ui/table.tsx';
import { Assign, Unassign, usePermissionName } from '../groups/assignments.tsx';

interface HeldProps {
  readonly userId: string;
  /** `null` where the viewer may not see them. */
  readonly held: NonNullable<MemberQuery['member']>['permissions'];
}

export function HeldPermissions({ userId, held }: HeldProps): ReactNode {
  const search = useFilters().get('q');
  const named = usePermissionName();
  const [rows, more] = useFirstRows(
    (held ?? [])
      .filter(({ name, groups }) => hasWords(`${name} ${groups.join(' ')}`, search))
      .map((each) => ({ id: each.name, ...each })),
    'permission',
  );
  if (!held) {
    return (
      <Card title="Permissions">
        <Empty icon="lock" title="Not shown to you">
          It takes <code>access.view_permission</code>.
        </Empty>
      </Card>
    );
  }
  return (
    <Card
      title="Permissions"
      about="Held across the tenant."
      actions={<Assign to={{ userId }} title="Assign a permission in person" />}
    >
      <div className="toolbar">
        <Search label="Search by permission or group" />
      </div>
      <Table
        label="Permissions"
        rows={rows}
        empty={<Empty icon="key" title={search ? 'No permission matches' : 'They hold none'} />}
        columns={[
          { title: 'Permission', kind: 'main', cell: ({ name }) => named(name) },
          {
            title: 'Through',
            cell: ({ direct, groups }) => (
              <span className="chips">
                {direct && <Badge tone="accent">In person</Badge>}
                {groups.map((group) => (
                  <Badge key={group}>{group}</Badge>
                ))}
              </span>
            ),
          },
          {
            title: 'Actions',
            kind: 'actions',
            cell: ({ name, direct }) => direct && <Unassign from={{ userId }} perm={name} />,
          },
        ]}
      />
      {more}
    </Card>
  );
}
