import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { extensionsOf, isRefusal } from '../api/client.ts';
import type { Tone } from './bits.tsx';
import { Icon, type IconName } from './icon.tsx';

interface EmptyProps {
  readonly icon?: IconName;
  readonly title: string;
  readonly children?: ReactNode;
  readonly action?: ReactNode;
}

export function Empty({ icon = 'search', title, children, action }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Icon name={icon} />
      <b>{title}</b>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={tone === 'good' ? 'check' : 'alert'} />
      <div>{children}</div>
    </div>
  );
}

export function messageOf(error: unknown): string {
  const { requestId } = extensionsOf(error);
  const message = error instanceof Error ? error.message : String(error);
  return requestId ? `${message} (Request ${requestId})` : message;
}

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status" aria-label="Loading" aria-busy>
      <span />
      <span />
      <span />
    </div>
  );
}

interface LoadedProps<Data> {
  readonly query: UseQueryResult<Data>;
  readonly children: (data: Data) => ReactNode;
}

/** The loading and error states of every view. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const { data, error } = query;
  const { code } = extensionsOf(error);
  const final = isRefusal(code) || code === 'NOT_FOUND';
  if (error && (final || data === undefined)) {
    const title = code === 'NOT_FOUND' ? 'Not found' : final ? 'No access' : 'This did not load';
    const retry = (
      <button type="button" className="button" onClick={() => void query.refetch()}>
        Try again
      </button>
    );
    return (
      <div role="alert">
        <Empty icon={isRefusal(code) ? 'lock' : 'alert'} title={title} action={!final && retry}>
          {messageOf(error)}
        </Empty>
      </div>
    );
  }
  if (data === undefined) return <Loading />;
  // What was shown stays when reading it again fails, since a form in it may hold typed text.
  return (
    <div className="loaded" aria-busy={query.isPlaceholderData}>
      {error && <Notice tone="warn">This may be out of date. {messageOf(error)}</Notice>}
      {children(data)}
    </div>
  );
}
