import { type ReactNode, useState } from 'react';
import { Route, Switch } from 'wouter';
import { ConfirmEmail } from '../pages/entry/email.tsx';
import { Entry } from '../pages/entry/entry.tsx';
import { LogIn, LoginForm } from '../pages/entry/login.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Loaded, Loading } from '../ui/states.tsx';
import { Shell } from './shell.tsx';
import { useMe } from './viewer.ts';

/** A visitor logs in at the address that they asked for, and so arrives there. */
export function SignedIn(): ReactNode {
  const query = useMe();
  // When a login ends the page stays, behind a dialog, so that nothing typed is lost.
  const [me, setMe] = useState(query.data);
  if (query.data && query.data !== me) setMe(query.data);
  if (!me) {
    if (query.data === null) return <LogIn />;
    if (!query.error) return <Loading />;
    return (
      <Entry title="Console">
        <Loaded query={query}>{() => null}</Loaded>
      </Entry>
    );
  }
  return (
    <>
      <Switch>
        <Route path="/email" component={ConfirmEmail} />
        <Route>
          <Shell me={me} />
        </Route>
      </Switch>
      {query.data === null && (
        <Dialog title="Your login has ended">
          <LoginForm email={me.email}>
            <p>
              Log in again to carry on where you were, or{' '}
              <button type="button" className="link" onClick={() => location.reload()}>
                use another account
              </button>
              .
            </p>
          </LoginForm>
        </Dialog>
      )}
    </>
  );
}
