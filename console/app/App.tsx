import { lazy, Suspense, useEffect } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { refresh, useData } from './api/data';
import { Session, Site } from './api/operations.generated';
import { AuthLayout, ProviderError } from './auth/AuthLayout';
import { ForgotPassword, ResetPassword, VerifyEmail } from './auth/EmailLinks';
import { PasswordChangeRequired } from './auth/Passwords';
import { Register } from './auth/Register';
import { SignIn } from './auth/SignIn';
import { serverMeta } from './serverMeta';
import { SiteContext, useSite, ViewerContext } from './session';
import { ErrorBoundary, LoadError, Loading } from './ui/states';
import { Toasts } from './ui/toasts';

// Signing in loads none of the pages behind it.
const Shell = lazy(() => import('./shell/Shell'));

export function App() {
  const [path] = useLocation();
  const session = useData(Session, {});
  const site = useData(Site, {});
  const defaultSite = useSite();
  const viewer = session.data?.viewer;

  useEffect(() => {
    const refreshIfVisible = () => void (document.hidden || refresh());
    document.addEventListener('visibilitychange', refreshIfVisible);
    return () => document.removeEventListener('visibilitychange', refreshIfVisible);
  }, []);

  function page() {
    if (session.loading || site.loading) return <Loading />;
    if (!viewer) {
      return (
        <AuthLayout title="Not available">
          <LoadError failure={session.failure} />
        </AuthLayout>
      );
    }
    if (serverMeta.problem && path.startsWith('/auth/')) return <ProviderError />;
    return (
      <Switch>
        <Route path="/verify-email" component={VerifyEmail} />
        <Route path="/reset-password" component={ResetPassword} />
        {!viewer.user && <Route path="/register" component={Register} />}
        {!viewer.user && <Route path="/forgot-password" component={ForgotPassword} />}
        {!viewer.user && <Route component={SignIn} />}
        {viewer.user?.mustChangePassword && <Route component={PasswordChangeRequired} />}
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
    <SiteContext value={site.data ? { ...site.data.systemSettings, providers: site.data.providers ?? [] } : defaultSite}>
      <ErrorBoundary>
        <Suspense fallback={<Loading />}>{page()}</Suspense>
      </ErrorBoundary>
      <Toasts />
    </SiteContext>
  );
}
