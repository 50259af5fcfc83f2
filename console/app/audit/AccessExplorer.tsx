import { Alert, List, NativeSelect } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData, type QueryState } from '../api/data';
import { lockReason } from '../api/locks';
import {
  Catalogue,
  CheckGroup,
  CheckModule,
  CheckPermission,
  CheckResource,
  CheckSharedWith,
  CheckUser,
  WhoCanAccess,
  WhoCanAccessModule,
  WhoCanActOnGroup,
  WhoCanManage,
  WhoHolds,
  type ContactPageFragment,
  type DecisionFragment,
  type GroupAction,
  type ResourceAction,
  type UserAction,
} from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { asKeyOf, humanize, levels, optionsOf } from '../labels';
import { byModule } from '../rights/PermissionEditor';
import { useViewer } from '../session';
import { useScope } from '../tenants/scope';
import { usePlaceParam } from '../tenants/usePlaceParam';
import { NotFound, Page, Panel, Section, TabLinks } from '../ui/layout';
import { filterBy, Pager, pageSize, Row, Rows } from '../ui/lists';
import { PersonLink, useName } from '../ui/names';
import { GroupPicker, PersonPicker, ResourcePicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { Empty, LockNote, MutedText, QueryResult } from '../ui/states';

const userActions: Record<UserAction, string> = {
  VIEW: 'See the account',
  EDIT: 'Edit details',
  CHANGE_LOGIN: 'Change the login',
  CHANGE_EMAIL: 'Change the e-mail address',
  SET_PASSWORD: 'Set the password',
  MANAGE_IDENTITIES: 'Change linked accounts',
  CHANGE_STATUS: 'Ban or approve',
  CHANGE_GROUPS: 'Change groups',
  CHANGE_RIGHTS: 'Change rights',
  CHANGE_ROLES: 'Change roles',
  SET_SUPER_ADMIN: 'Make super-admin',
  IMPERSONATE: 'Act as them',
  DELETE: 'Delete',
  RESTORE: 'Restore',
};
const groupActions: Record<GroupAction, string> = {
  VIEW: 'See it',
  EDIT: 'Edit it',
  CREATE_CHILD: 'Create a subgroup',
  CREATE_USER: 'Create a user in it',
  MANAGE_MEMBERS: 'Invite and let in',
  JOIN: 'Join it',
  LEAVE: 'Leave it',
  MOVE: 'Move it',
  DELETE: 'Delete it',
  RESTORE: 'Restore it',
};
const resourceActions: Record<ResourceAction, string> = {
  VIEW: 'View',
  CREATE: 'Create a page below',
  EDIT: 'Edit',
  CONFIGURE: 'Configure',
  DELETE: 'Delete',
  PUBLISH: 'Publish',
  REVIEW: 'Review',
  SHARE: 'Share',
};

const checkTabs = {
  '': ['A permission', PermissionCheck],
  user: ['A user', UserCheck],
  group: ['A group', GroupCheck],
  resource: ['A resource', ResourceCheck],
  module: ['A module', ModuleCheck],
} as const;

export function AccessExplorer({ tab = '' }: { tab?: string }) {
  const { as } = useParams();
  const current = asKeyOf(checkTabs, tab);
  if (current === undefined) return <NotFound />;
  const [, CheckForm] = checkTabs[current];
  const keep = as ? `?${new URLSearchParams({ as }).toString()}` : '';
  return (
    <Page title="Access explorer" description="May this person do that, and why? The answers come from the rules that guard every change.">
      <TabLinks
        links={Object.entries(checkTabs).map(([path, [label]]) => ({
          label,
          href: `/access${path && `/${path}`}${keep}`,
          current: path === current,
        }))}
      />
      <CheckForm />
    </Page>
  );
}

/** The check's URL parameters. `page` is null unless the viewer may list who has access. */
function useCheckParams() {
  const { as, target = '', action, after } = useParams();
  const lock = lockReason(useViewer(), 'ASK_WHO');
  const page = target && !lock ? { first: pageSize, after } : null;
  return { as, target, action, page, pick: { value: target, onChange: (target: string) => setParams({ target }) } };
}

function PermissionCheck() {
  const { as, target: key, action, page } = useCheckParams();
  const where = usePlaceParam(useScope().branchId);
  const within = where.value;
  const catalogue = useData(Catalogue, {}).data;
  const hasLevels = catalogue?.permissions?.find((each) => each.key === key)?.kind === 'LEVEL';
  const level = hasLevels ? (asKeyOf(levels, action) ?? 'READ_ONLY') : null;
  const choices = catalogue
    ? byModule(catalogue).map(({ name, permissions }) => ({ group: name, items: permissions.map((each) => each.key) }))
    : [];
  return (
    <CheckResults
      decision={useData(CheckPermission, key ? { key, level, within, as } : null)}
      who={useData(WhoHolds, page && { key, level, within, ...page })}
    >
      <NativeSelect
        label="Permission"
        data={[{ value: '', label: 'Choose…' }, ...choices]}
        aria-busy={!catalogue}
        {...filterBy('target', key)}
      />
      {level && <NativeSelect label="At least" data={optionsOf(levels).slice(1)} {...filterBy('action', level)} />}
      <GroupPicker label="Where" placeholder="Site-wide" {...where} />
    </CheckResults>
  );
}

function UserCheck() {
  const { as, target: id, page, pick, ...params } = useCheckParams();
  const action = asKeyOf(userActions, params.action) ?? 'EDIT';
  return (
    <CheckResults
      decision={useData(CheckUser, id ? { id, action, as } : null)}
      who={useData(WhoCanManage, page && { id, action, ...page })}
    >
      <NativeSelect label="Action" data={optionsOf(userActions)} {...filterBy('action', action)} />
      <PersonPicker label="User" includeReachable {...pick} />
    </CheckResults>
  );
}

function GroupCheck() {
  const { as, target: id, page, pick, ...params } = useCheckParams();
  const action = asKeyOf(groupActions, params.action) ?? 'EDIT';
  return (
    <CheckResults
      decision={useData(CheckGroup, id ? { id, action, as } : null)}
      who={useData(WhoCanActOnGroup, page && { id, action, ...page })}
    >
      <NativeSelect label="Action" data={optionsOf(groupActions)} {...filterBy('action', action)} />
      <GroupPicker label="Group" {...pick} />
    </CheckResults>
  );
}

function ResourceCheck() {
  const { as, target: key, page, pick, ...params } = useCheckParams();
  const action = asKeyOf(resourceActions, params.action) ?? 'VIEW';
  const direct = useData(CheckResource, key ? { key, action, as } : null);
  // Those who may share a resource can ask about the people that it is shared with, though about nothing else of theirs.
  const mustAskAsSharer = !!as && direct.data?.decision === null;
  const shared = useData(CheckSharedWith, mustAskAsSharer ? { key, userId: as, action } : null);
  return (
    <CheckResults
      sharedResource={key}
      decision={mustAskAsSharer ? { ...shared, data: shared.data && { decision: shared.data.checkSharedWith } } : direct}
      who={useData(WhoCanAccess, page && { key, action, ...page })}
    >
      <NativeSelect label="Action" data={optionsOf(resourceActions)} {...filterBy('action', action)} />
      <ResourcePicker label="Resource" {...pick} />
    </CheckResults>
  );
}

function ModuleCheck() {
  const { as, target: key, page } = useCheckParams();
  const modules = useData(Catalogue, {}).data?.modules ?? [];
  return (
    <CheckResults decision={useData(CheckModule, key ? { key, as } : null)} who={useData(WhoCanAccessModule, page && { key, ...page })}>
      <NativeSelect
        label="Module"
        data={[{ value: '', label: 'Choose…' }, ...modules.map(({ key, name }) => ({ value: key, label: name }))]}
        {...filterBy('target', key)}
      />
    </CheckResults>
  );
}

interface CheckResultsProps {
  decision: QueryState<{ decision: DecisionFragment | null }>;
  who: QueryState<{ who: ContactPageFragment | null }>;
  sharedResource?: string;
  children: ReactNode;
}

function CheckResults({ decision, who, sharedResource, children }: CheckResultsProps) {
  const { as, target } = useCheckParams();
  const lock = lockReason(useViewer(), 'ASK_WHO');
  const name = useName(as === 'anonymous' ? undefined : as);
  const subject = as && (as === 'anonymous' ? 'a visitor' : (name ?? 'this person'));
  return (
    <>
      <Panel>
        <div className="filters question">
          <PersonPicker
            label="Who"
            placeholder="You"
            includeReachable={!lock}
            sharedResource={sharedResource}
            pinnedOptions={[{ value: 'anonymous', label: 'A visitor who is not signed in' }]}
            value={as}
            onChange={(as) => setParams({ as })}
          />
          {children}
        </div>
        <div aria-live="polite">
          {target ? (
            <QueryResult query={decision}>
              {({ decision }) =>
                decision ? <Decision decision={decision} subject={subject} /> : <Empty>You may not ask about this person.</Empty>
              }
            </QueryResult>
          ) : (
            <Empty>Choose what to ask about.</Empty>
          )}
        </div>
      </Panel>
      {target && (
        <Section title="Everybody who can">
          {lock ? (
            <LockNote>{lock}</LockNote>
          ) : (
            <QueryResult query={who}>
              {({ who }) => (
                <>
                  <Rows empty="Nobody can.">
                    {(who?.nodes ?? []).map((person) => (
                      <Row key={person.userId} end={<MutedText>{person.user?.login}</MutedText>}>
                        <PersonLink person={person} />
                      </Row>
                    ))}
                  </Rows>
                  {who && <Pager {...who} noun={['person', 'people']} />}
                </>
              )}
            </QueryResult>
          )}
        </Section>
      )}
    </>
  );
}

function Decision({ decision: { allowed, rule, reason, trace }, subject }: { decision: DecisionFragment; subject?: string }) {
  const passed = <IconCheck size={16} color="var(--mantine-color-green-light-color)" role="img" aria-label="Passed:" />;
  const failed = <IconX size={16} color="var(--mantine-color-error)" role="img" aria-label="Failed:" />;
  return (
    <>
      <Alert
        color={allowed ? 'green' : 'red'}
        role="note"
        title={allowed ? 'Yes' : 'No'}
        icon={allowed ? <IconCheck aria-hidden /> : <IconX aria-hidden />}
      >
        {describeRefusal({ reason }, subject)}
      </Alert>
      <List size="sm" spacing={8} center aria-label="The steps of the decision" p={0}>
        {trace.slice(0, -1).map((step) => (
          <List.Item key={step} icon={passed}>
            {describeRefusal({ reason: step }, subject)}
          </List.Item>
        ))}
        <List.Item icon={allowed ? passed : failed} fw={600}>
          Decided by the rule “{humanize(rule)}”.
        </List.Item>
      </List>
    </>
  );
}
