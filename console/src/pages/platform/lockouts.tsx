import type { ReactNode } from 'react';
import { LockoutsDocument, EndLockoutDocument } from '../../api/generated/operations.ts';
import { useRead } from '../../api/hooks.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Time } from '../../ui/bits.tsx';
import { Action } from '../../ui/dialog.tsx';
import { Search, useFilters } from '../../ui/filters.tsx';
import { Page } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { Pager, Table } from '../../ui/table.tsx';

export function Lockouts(): ReactNode {
  const { can } = useViewer();
  const filters = useFilters();
  const search = filters.text('q');
  const query = useRead(LockoutsDocument, { search, after: filters.after }, { keepRows: true });
  return (
    <Page title="Lockouts" about="Who has to wait, after too many failed logins.">
      <div className="card">
        <div className="toolbar">
          <Search label="Search by email or client address" />
        </div>
        <Loaded query={query}>
          {({ lockouts }) => (
            <>
              <Table
                label="Lockouts"
                rows={lockouts?.nodes ?? []}
                empty={
                  <Empty
                    icon="lock"
                    title={search ? 'No lockout matches' : 'Nobody is locked out'}
                  />
                }
                columns={[
                  { title: 'Email', kind: 'main', cell: ({ email }) => <b>{email ?? 'Any'}</b> },
                  { title: 'Client', cell: ({ clientAddress }) => clientAddress ?? 'Any' },
                  { title: 'Since', cell: ({ createdAt }) => <Time at={createdAt} exact /> },
                  { title: 'Until', cell: ({ expiresAt }) => <Time at={expiresAt} exact /> },
                  can('accounts.delete_lockout') && {
                    title: 'Actions',
                    kind: 'actions',
                    cell: ({ id, email, clientAddress }) => (
                      <Action
                        look="row"
                        label="Unlock"
                        title={`Unlock ${email ?? clientAddress}?`}
                        done="They may try again."
                        save={(send) => send(EndLockoutDocument, { id })}
                      >
                        <p>The failed logins behind the lockout are forgotten too.</p>
                      </Action>
                    ),
                  },
                ]}
              />
              <Pager page={lockouts} noun="lockout" />
            </>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
