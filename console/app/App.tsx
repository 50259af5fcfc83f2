import { Activity, lazy, Suspense, useEffect } from 'react';
import { useLocation } from 'wouter';
import { refresh, useData } from './api/data';
import { Site } from './api/operations.generated';
import { AuthLayout, ProviderError } from './auth/AuthLayout';
import { ForgotPassword, ResetPassword, VerifyEmail } from './auth/EmailLinks';
import { ImpersonationBanner, ImpersonationBlocked, ImpersonationEnded } from './auth/Impersonation';
import { Invitation } from './auth/Invitation';
import { PasswordChangeRequired } from './auth/Passwords';
import { Register } from './auth/Register';
import { SignIn } from './auth/SignIn';
import { useSession } from './auth/useSession';
import { serverMeta } from './serverMeta';
import { SiteContext, useSite, ViewerContext } from './session';
import { dialogs } from './ui/dialogs';
import { ErrorBoundary, LoadError, Loading } from './ui/states';
import { Toasts } from './ui/toasts';

// Signing in loads none of the pages behind it.
const Shell = lazy(() => import('./shell/Shell'));

export function App() {
  const path = useLocation()[0].replace(/\/$/, '');
  const { query, viewer, ended } = useSession();
  const site = useData(Site, {});
  const defaultSite = useSite();

  useEffect(() => {
    const refreshIfVisible = () => void (document.hidden || refresh());
    document.addEventListener('visibilitychange', refreshIfVisible);
    return () => document.removeEventListener('visibilitychange', refreshIfVisible);
  }, []);

  /** The page that takes the place of the shell, if any. */
  function outerPage() {
    if (query.loading || site.loading) return <Loading />;
    if (!query.data) {
      return (
        <AuthLayout title="Not available">
          <LoadError failure={query.failure} />
        </AuthLayout>
      );
    }
    if (serverMeta.problem && path.startsWith('/auth/')) return <ProviderError />;
    if (path === '/verify-email') return <VerifyEmail />;
    if (path === '/reset-password') return <ResetPassword />;
    if (viewer?.user.mustChangePassword) return viewer.impersonating ? <ImpersonationBlocked /> : <PasswordChangeRequired />;
    if (path === '/invitation' && !viewer?.mustSetUpSecondFactor) return <Invitation />;
    if (viewer) return null;
    if (ended?.reason === 'IMPERSONATION_ENDED') return <ImpersonationEnded />;
    if (path === '/register') return <Register />;
    return path === '/forgot-password' ? <ForgotPassword /> : <SignIn ended={ended} />;
  }

  const outer = outerPage();
  const shellViewer = outer ? ended?.kept : viewer;
  const shellUserId = shellViewer?.user.id;
  // One user's dialogs must not greet the next.
  useEffect(() => dialogs.clear, [shellUserId]);

  return (
    <SiteContext value={site.data ? { ...site.data.systemSettings, ...site.data.signInOptions } : defaultSite}>
      <ErrorBoundary>
        <ViewerContext value={viewer ?? shellViewer ?? null}>
          {outer && viewer?.impersonating && (
            <header>
              <ImpersonationBanner />
            </header>
          )}
          {outer}
          {shellViewer && (
            <Activity key={shellUserId} mode={outer ? 'hidden' : 'visible'}>
              <Suspense fallback={<Loading />}>
                <Shell />
              </Suspense>
            </Activity>
          )}
        </ViewerContext>
      </ErrorBoundary>
      <Toasts />
    </SiteContext>
  );
}
