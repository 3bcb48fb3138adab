import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { Route, Router, Switch } from 'wouter';
import { ROOT } from './addresses.ts';
import { cache } from './api/cache.ts';
import { AcceptInvitation } from './pages/entry/invitation.tsx';
import { ForgotPassword, ResetPassword } from './pages/entry/password.tsx';
import { Register, Verify } from './pages/entry/register.tsx';
import { CrashGuard } from './shell/crash-guard.tsx';
import { SignedIn } from './shell/signed-in.tsx';
import './styles/index.css';
import { Toasts } from './ui/toasts.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(
  <QueryClientProvider client={cache}>
    <Router base={ROOT.pathname.slice(0, -1)}>
      <CrashGuard>
        <Switch>
          <Route path="/register" component={Register} />
          <Route path="/verify" component={Verify} />
          <Route path="/forgot" component={ForgotPassword} />
          <Route path="/reset" component={ResetPassword} />
          <Route path="/invitation" component={AcceptInvitation} />
          <Route component={SignedIn} />
        </Switch>
      </CrashGuard>
    </Router>
    <Toasts />
  </QueryClientProvider>,
);
