import type { ReactNode } from 'react';
import {
  CreateGroupDocument,
  type GroupHoldingFragment,
  GroupsDocument,
  PermissionsDocument,
} from '../../api/generated/operations.ts';
import { useRead } from '../../api/hooks.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Action } from '../../ui/dialog.tsx';
import { Filter, Search, useFilters } from '../../ui/filters.tsx';
import { Field } from '../../ui/form.tsx';
import { hasWords, inGroupOrder, inWords } from '../../ui/format.ts';
import { useGroupColumns } from '../../ui/group-columns.tsx';
import { Page } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { Pager, useFirstRows } from '../../ui/table.tsx';
import { Grid, type Permission } from './grid.tsx';

export function Groups(): ReactNode {
  const { can } = useViewer();
  const filters = useFilters();
  const catalogue = useRead(PermissionsDocument, {});
  const query = useRead(
    GroupsDocument,
    { search: filters.text('groups'), after: filters.after },
    { keepRows: true },
  );
  const apps = [...new Set(catalogue.data?.permissions?.map(({ app }) => app))];
  const about = can('access.assign_permission')
    ? 'Tick a box to give a group a permission across the tenant. It is saved at once.'
    : 'What each group holds across the tenant. Changing it takes access.assign_permission.';
  return (
    <Page title="Groups" about={about} actions={can('access.add_group') && <NewGroup />}>
      <div className="card">
        <div className="toolbar">
          <Search label="Search permissions" />
          <Search name="groups" label="Search groups" />
          <Filter
            name="app"
            label="App"
            options={[['', 'App: any'], ...apps.map((app) => [app, inWords(app)] as const)]}
            keepsPage
          />
        </div>
        <Loaded query={query}>
          {({ groups }) => (
            <>
              <Loaded query={catalogue}>
                {({ permissions }) => (
                  <Matching groups={groups?.nodes ?? []} permissions={permissions ?? []} />
                )}
              </Loaded>
              <Pager page={groups} noun="group" />
            </>
          )}
        </Loaded>
      </div>
    </Page>
  );
}

interface MatchingProps {
  readonly groups: readonly GroupHoldingFragment[];
  readonly permissions: readonly Permission[];
}

function Matching({ groups, permissions }: MatchingProps): ReactNode {
  const filters = useFilters();
  const [columns, chooser] = useGroupColumns(inGroupOrder(groups));
  const [rows, more] = useFirstRows(
    permissions
      .filter(({ app }) => app === (filters.text('app') ?? app))
      .filter(({ name, label }) => hasWords(`${name} ${label}`, filters.get('q')))
      .toSorted((a, b) => a.model.localeCompare(b.model)),
    'permission',
  );
  if (groups.length === 0) return <Empty title="No group matches" />;
  if (rows.length === 0) return <Empty title="No permission matches" />;
  return (
    <>
      {chooser}
      <Grid groups={columns} permissions={rows} />
      {more}
    </>
  );
}

function NewGroup(): ReactNode {
  return (
    <Action
      look="primary"
      icon="plus"
      label="New group"
      title="Create a group"
      submit="Create"
      done="The group is created. It holds nothing yet."
      save={(send, values) => send(CreateGroupDocument, { name: values.text('name') })}
    >
      <Field label="Name" name="name" autoComplete="off" required />
    </Action>
  );
}
