import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { ConfirmEmailChangeDocument } from '../../api/generated/operations.ts';
import { Form } from '../../ui/form.tsx';
import { Entry, WithToken } from './entry.tsx';

export function ConfirmEmail(): ReactNode {
  const [, navigate] = useLocation();
  return (
    <Entry
      title="Confirm your new address"
      about="From then on you log in with the address that this link was sent to."
      links={<Link href="/account">Back to your account</Link>}
    >
      <WithToken>
        {(token) => (
          <Form
            submit="Confirm"
            save={(send) => send(ConfirmEmailChangeDocument, { token })}
            done="Your address is changed."
            onDone={() => navigate('/account', { replace: true })}
          />
        )}
      </WithToken>
    </Entry>
  );
}
