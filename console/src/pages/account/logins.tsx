import type { ReactNode } from 'react';
import {
  EndLoginDocument,
  EndOtherLoginsDocument,
  LoginsDocument,
} from '../../api/generated/operations.ts';
import { useRead } from '../../api/hooks.ts';
import { Badge, Time } from '../../ui/bits.tsx';
import { Action } from '../../ui/dialog.tsx';
import { useFilters } from '../../ui/filters.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { Pager, Table } from '../../ui/table.tsx';

// In this order, since each browser and system also claims to be those after it.
const BROWSERS = {
  Edge: /Edg/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  Linux: /Linux/,
};

function deviceOf(userAgent: string): string {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (known) => Object.entries(known).find(([, pattern]) => pattern.test(userAgent))?.[0],
  );
  return browser && system ? `${browser} on ${system}` : userAgent || 'Unknown client';
}

export function Logins(): ReactNode {
  const query = useRead(LoginsDocument, { after: useFilters().after }, { keepRows: true });
  const endOthers = (query.data?.me?.logins.totalCount ?? 0) > 1 && (
    <Action
      label="End the others"
      title="End your other logins?"
      danger
      done="Your other logins have ended."
      save={(send) => send(EndOtherLoginsDocument, {})}
    >
      <p>Every other browser, and every script with a token of yours, has to log in again.</p>
    </Action>
  );
  return (
    <Card title="Logins" about="Where you are logged in now." actions={endOthers}>
      <Loaded query={query}>
        {({ me }) => (
          <>
            <Table
              label="Logins"
              rows={me?.logins.nodes ?? []}
              empty={<Empty icon="key" title="No logins" />}
              columns={[
                {
                  title: 'Client',
                  kind: 'main',
                  cell: ({ userAgent, isCurrent }) => (
                    <span className="chips">
                      <b title={userAgent}>{deviceOf(userAgent)}</b>
                      {isCurrent && <Badge tone="accent">This one</Badge>}
                    </span>
                  ),
                },
                { title: 'From', cell: ({ clientAddress }) => clientAddress },
                { title: 'Began', cell: ({ createdAt }) => <Time at={createdAt} exact /> },
                { title: 'Ends', cell: ({ expiresAt }) => <Time at={expiresAt} /> },
                {
                  title: 'Actions',
                  kind: 'actions',
                  cell: ({ id, isCurrent, userAgent }) =>
                    !isCurrent && (
                      <Action
                        look="row"
                        label="End"
                        title={`End the login of ${deviceOf(userAgent)}?`}
                        danger
                        done="The login has ended."
                        save={(send) => send(EndLoginDocument, { id })}
                      />
                    ),
                },
              ]}
            />
            <Pager page={me?.logins} noun="login" />
          </>
        )}
      </Loaded>
    </Card>
  );
}
