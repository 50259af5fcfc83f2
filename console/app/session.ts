import { createContext, use } from 'react';
import { assertPresent } from './api/client';
import type { SessionQuery, SiteQuery } from './api/operations.generated';

export type Site = SiteQuery['systemSettings'] & SiteQuery['signInOptions'];
export type Viewer = SessionQuery['viewer'] & { user: NonNullable<SessionQuery['viewer']['user']> };

export const SiteContext = createContext<Site>({
  siteName: 'Bailiwick',
  registrationOpen: false,
  passkeysAvailable: true,
  providers: [],
  password: true,
});
export const ViewerContext = createContext<Viewer | null>(null);

export const useSite = () => use(SiteContext);

/** The signed-in user. Throws on pages that need no sign-in. */
export const useViewer = () => assertPresent(use(ViewerContext));
