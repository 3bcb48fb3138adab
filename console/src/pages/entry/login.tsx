import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isLoggedOut, sendTo } from '../../api/client.ts';
import {
  LogInDocument,
  LogOutDocument,
  SelfRegistrationDocument,
} from '../../api/generated/operations.ts';
import { useRead } from '../../api/hooks.ts';
import { Field, Form } from '../../ui/form.tsx';
import { messageOf } from '../../ui/states.tsx';
import { toast } from '../../ui/toasts.tsx';
import { EmailField, Entry } from './entry.tsx';

export function LogIn(): ReactNode {
  const { data } = useRead(SelfRegistrationDocument, {});
  const links = (
    <>
      <Link href="/forgot">Forgot your password?</Link>
      {data?.selfRegistration && <Link href="/register">Create an account</Link>}
    </>
  );
  return (
    <Entry title="Log in" about="See and manage who may do what." links={links}>
      <LoginForm />
    </Entry>
  );
}

export function LoginForm(props: { email?: string; children?: ReactNode }): ReactNode {
  return (
    <Form
      submit="Log in"
      save={(send, values) =>
        send(LogInDocument, { email: values.text('email'), password: values.text('password') })
      }
    >
      {props.children}
      <EmailField fixed={props.email} />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
    </Form>
  );
}

/** `leave` loads a page afresh, so that nothing of this account stays in memory. */
export async function logOut(leave: () => void): Promise<void> {
  try {
    await sendTo(undefined)(LogOutDocument, {});
  } catch (error) {
    if (!isLoggedOut(error)) return toast(`You are still logged in. ${messageOf(error)}`, 'bad');
  }
  leave();
}
