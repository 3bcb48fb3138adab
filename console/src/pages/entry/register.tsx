import { type ReactNode, useState } from 'react';
import { ROOT } from '../../addresses.ts';
import {
  RegisterDocument,
  SelfRegistrationDocument,
  VerifyEmailDocument,
} from '../../api/generated/operations.ts';
import { useRead } from '../../api/hooks.ts';
import { Form } from '../../ui/form.tsx';
import { Loaded, Notice } from '../../ui/states.tsx';
import {
  EmailField,
  Entry,
  NameFields,
  namesIn,
  NewPasswordFields,
  newPasswordIn,
  toLogin,
  WithToken,
} from './entry.tsx';

export function Register(): ReactNode {
  const query = useRead(SelfRegistrationDocument, {});
  const [sent, setSent] = useState(false);
  const form = (
    <Form
      submit="Send the link"
      save={(send, values) =>
        send(RegisterDocument, { input: { email: values.text('email'), ...namesIn(values) } })
      }
      onDone={() => setSent(true)}
    >
      <p>We mail you a link, where you choose your password.</p>
      <NameFields />
      <EmailField />
    </Form>
  );
  return (
    <Entry title="Create an account" links={toLogin}>
      <Loaded query={query}>
        {({ selfRegistration }) => {
          if (sent) return <Notice tone="good">Check your mail for the next step.</Notice>;
          if (selfRegistration) return form;
          return <Notice tone="warn">Accounts here are by invitation. Ask an admin.</Notice>;
        }}
      </Loaded>
    </Entry>
  );
}

export function Verify(): ReactNode {
  return (
    <Entry title="Choose your password" about="This confirms your address." links={toLogin}>
      <WithToken>
        {(token) => (
          <Form
            submit="Confirm and log in"
            save={(send, values) =>
              send(VerifyEmailDocument, { token, password: newPasswordIn(values) })
            }
            onDone={() => location.replace(ROOT)}
          >
            <NewPasswordFields />
          </Form>
        )}
      </WithToken>
    </Entry>
  );
}
