import { lazy, Suspense, useEffect } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { refresh, useData } from './api/data';
import { Session, Site } from './api/operations.generated';
import { Doorway, ProviderProblem } from './auth/AuthLayout';
import { ForgotPassword, ResetPassword, VerifyEmail } from './auth/EmailLinks';
import { PasswordDue } from './auth/Passwords';
import { Register } from './auth/Register';
import { SignIn } from './auth/SignIn';
import { served } from './serverMeta';
import { SiteContext, useSite, ViewerContext } from './session';
import { Boundary, Failed, Loading } from './ui/states';
import { Toasts } from './ui/toasts';

// Signing in loads none of the pages behind it.
const Shell = lazy(() => import('./shell/Shell'));

export function App() {
  const [path] = useLocation();
  const session = useData(Session, {});
  const site = useData(Site, {});
  const unnamed = useSite();
  const viewer = session.data?.viewer;

  useEffect(() => {
    const catchUp = () => void (document.hidden || refresh());
    document.addEventListener('visibilitychange', catchUp);
    return () => document.removeEventListener('visibilitychange', catchUp);
  }, []);

  function page() {
    if (session.loading || site.loading) return <Loading />;
    if (!viewer) {
      return (
        <Doorway title="Not available">
          <Failed failure={session.failure} />
        </Doorway>
      );
    }
    if (served.problem && path.startsWith('/auth/')) return <ProviderProblem />;
    return (
      <Switch>
        <Route path="/verify-email" component={VerifyEmail} />
        <Route path="/reset-password" component={ResetPassword} />
        {!viewer.user && <Route path="/register" component={Register} />}
        {!viewer.user && <Route path="/forgot-password" component={ForgotPassword} />}
        {!viewer.user && <Route component={SignIn} />}
        {viewer.user?.mustChangePassword && <Route component={PasswordDue} />}
        <Route>
          {viewer.user && (
            <ViewerContext value={{ ...viewer, user: viewer.user }}>
              <Shell key={viewer.user.id} />
            </ViewerContext>
          )}
        </Route>
      </Switch>
    );
  }

  return (
    <SiteContext value={site.data ? { ...site.data.systemSettings, providers: site.data.providers ?? [] } : unnamed}>
      <Boundary>
        <Suspense fallback={<Loading />}>{page()}</Suspense>
      </Boundary>
      <Toasts />
    </SiteContext>
  );
}
