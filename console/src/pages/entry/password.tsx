import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { cache } from '../../api/cache.ts';
import {
  RequestPasswordResetDocument,
  ResetPasswordDocument,
} from '../../api/generated/operations.ts';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/states.tsx';
import {
  EmailField,
  Entry,
  NewPasswordFields,
  newPasswordIn,
  toLogin,
  WithToken,
} from './entry.tsx';

export function ForgotPassword(): ReactNode {
  const [sent, setSent] = useState(false);
  return (
    <Entry title="Reset your password" links={toLogin}>
      {sent ? (
        <Notice tone="good">If that address has an account, a link is on its way to it.</Notice>
      ) : (
        <Form
          submit="Send the link"
          save={(send, values) =>
            send(RequestPasswordResetDocument, { email: values.text('email') })
          }
          onDone={() => setSent(true)}
        >
          <p>We mail you a link, where you choose a new one.</p>
          <EmailField />
        </Form>
      )}
    </Entry>
  );
}

export function ResetPassword(): ReactNode {
  const [, navigate] = useLocation();
  return (
    <Entry
      title="Choose a new password"
      about="This ends every login of your account."
      links={<Link href="/forgot">Ask for a new link</Link>}
    >
      <WithToken>
        {(token) => (
          <Form
            submit="Set the password"
            save={(send, values) =>
              send(ResetPasswordDocument, { token, password: newPasswordIn(values) })
            }
            done="Your password is set. Log in with it."
            onDone={() => {
              cache.clear();
              navigate('/', { replace: true });
            }}
          >
            <NewPasswordFields />
          </Form>
        )}
      </WithToken>
    </Entry>
  );
}
