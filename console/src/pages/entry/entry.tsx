import { type ReactNode, useSyncExternalStore } from 'react';
import { Link } from 'wouter';
import { ApiError } from '../../api/client.ts';
import logo from '../../logo.svg';
import { Field, type Values } from '../../ui/form.tsx';
import { useTitle } from '../../ui/page.tsx';
import { Notice } from '../../ui/states.tsx';

interface EntryProps {
  readonly title: string;
  readonly about?: ReactNode;
  readonly links?: ReactNode;
  readonly children: ReactNode;
}

/** The frame of the pages that come before a login, or from a link in mail. */
export function Entry({ title, about, links, children }: EntryProps): ReactNode {
  useTitle(title);
  return (
    <main className="entry">
      <p className="brand">
        <img src={logo} alt="" />
        Gatewright
      </p>
      <div className="card">
        <header>
          <h1>{title}</h1>
          {about && <p>{about}</p>}
        </header>
        {children}
      </div>
      {links && <p className="entry-links">{links}</p>}
    </main>
  );
}

export const toLogin = <Link href="/">Back to the login</Link>;

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** It is in the fragment, which browsers send to no server and so to no log. */
export function WithToken({ children }: { children: (token: string) => ReactNode }): ReactNode {
  const fragment = useSyncExternalStore(subscribe, () => location.hash);
  const token = new URLSearchParams(fragment.slice(1)).get('token');
  if (token) return children(token);
  return <Notice tone="bad">This link is incomplete. Copy all of it from the mail.</Notice>;
}

export function EmailField({ fixed }: { fixed?: string | undefined }): ReactNode {
  // Not type="email", which refuses or rewrites addresses that are not ASCII.
  return (
    <Field
      label="Email"
      name="email"
      inputMode="email"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      required
      defaultValue={fixed}
      readOnly={fixed !== undefined}
    />
  );
}

export function NameFields(given: { firstName?: string; lastName?: string }): ReactNode {
  return (
    <div className="side-by-side">
      <Field
        label="First name"
        name="firstName"
        autoComplete="given-name"
        defaultValue={given.firstName}
      />
      <Field
        label="Last name"
        name="lastName"
        autoComplete="family-name"
        defaultValue={given.lastName}
      />
    </div>
  );
}

export function namesIn(values: Values): { firstName: string; lastName: string } {
  return { firstName: values.text('firstName'), lastName: values.text('lastName') };
}

export function NewPasswordFields(): ReactNode {
  const common = { type: 'password', autoComplete: 'new-password', required: true };
  return (
    <>
      <Field
        label="New password"
        name="password"
        hint="A few unrelated words work well."
        {...common}
      />
      <Field label="Repeat the password" name="repeated" {...common} />
    </>
  );
}

export function newPasswordIn(values: Values): string {
  if (values.text('password') === values.text('repeated')) return values.text('password');
  throw new ApiError('The two passwords differ. Type them again.', { field: 'repeated' });
}
