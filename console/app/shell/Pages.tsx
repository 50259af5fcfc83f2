import type { ReactNode } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { Account } from '../account/Account';
import type { Area } from '../api/operations.generated';
import { AccessExplorer } from '../audit/AccessExplorer';
import { EntryPage, Log } from '../audit/Log';
import { GroupPage } from '../groups/GroupPage';
import { Groups } from '../groups/Groups';
import { JoinRequests } from '../groups/JoinRequests';
import { Homepage, MyGroups } from '../groups/MyGroups';
import { ProviderPage } from '../providers/ProviderPage';
import { SignInPage } from '../providers/SignInPage';
import { SyncPage } from '../providers/Synchronisation';
import { ResourcePage } from '../resources/ResourcePage';
import { Resources } from '../resources/Resources';
import { ModulePage, Modules } from '../rights/Modules';
import { ProfilePage, Profiles } from '../rights/Profiles';
import { Protections } from '../rights/Protections';
import { RolePage } from '../rights/RolePage';
import { Roles } from '../rights/Roles';
import { useViewer } from '../session';
import { MailTemplates, TemplatePage } from '../system/Mail';
import { SystemSettings } from '../system/SystemSettings';
import { WebhookPage, Webhooks } from '../system/Webhooks';
import { Guests, InvitationsPage } from '../tenants/People';
import { NotFound } from '../ui/layout';
import { Import } from '../users/Import';
import { UserPage } from '../users/UserPage';
import { Users } from '../users/Users';
import { Home } from './Home';

type PageRoute = [path: string, page: (props: { id: string; tab?: string }) => ReactNode, area?: Area];

// A new top-level path also goes into `sections` in console.go.
const pages: PageRoute[] = [
  ['/', Home],
  ['/account/:tab?', Account],
  ['/my-groups', MyGroups],
  ['/my-groups/:id', Homepage],
  ['/users', Users, 'USERS'],
  ['/users/import', Import, 'USERS'],
  ['/users/guests', Guests, 'USERS'],
  ['/users/invitations', InvitationsPage, 'USERS'],
  ['/users/:id/:tab?', UserPage],
  ['/groups', Groups, 'GROUPS'],
  ['/groups/requests', JoinRequests, 'GROUPS'],
  ['/groups/:id/:tab?', GroupPage],
  ['/sign-in/providers/:id/:tab?', ProviderPage, 'SIGN_IN'],
  ['/sign-in/runs/:id', SyncPage, 'SIGN_IN'],
  ['/sign-in/:id?/:tab?', SignInPage, 'SIGN_IN'],
  ['/roles', Roles, 'ROLES'],
  ['/roles/:id/:tab?', RolePage],
  ['/profiles', Profiles, 'PROFILES'],
  ['/profiles/:id/:tab?', ProfilePage],
  ['/modules', Modules, 'MODULES'],
  ['/modules/:id', ModulePage],
  ['/protections', Protections, 'PROTECTIONS'],
  ['/resources', Resources],
  ['/resources/:id/:tab?', ResourcePage],
  ['/access/:tab?', AccessExplorer],
  ['/log', Log, 'LOG'],
  ['/log/:id', EntryPage, 'LOG'],
  ['/system', SystemSettings, 'SYSTEM'],
  ['/mail', MailTemplates, 'SYSTEM'],
  ['/mail/:id', TemplatePage, 'SYSTEM'],
  ['/webhooks', Webhooks, 'WEBHOOKS'],
  ['/webhooks/:id/:tab?', WebhookPage, 'WEBHOOKS'],
];

export function Pages() {
  const { areas } = useViewer();
  return (
    <Switch>
      {pages.map(([path, Page, area]) => (
        <Route<{ id?: string; tab?: string }> key={path} path={path}>
          {({ id = '', tab }) => (!area || areas.includes(area) ? <Page key={id} id={id} tab={tab} /> : <NotFound />)}
        </Route>
      ))}
      <Route path={/^\/(register|forgot-password)$/}>
        <Redirect to="/" replace />
      </Route>
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}
