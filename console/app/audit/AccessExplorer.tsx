import { Alert, List, NativeSelect } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData, type Asked } from '../api/data';
import { lockOn } from '../api/locks';
import {
  Catalogue,
  CheckGroup,
  CheckModule,
  CheckPermission,
  CheckResource,
  CheckUser,
  WhoCanAccess,
  WhoCanAccessModule,
  WhoCanActOnGroup,
  WhoCanManage,
  WhoHolds,
  type EverybodyFragment,
  type GroupAction,
  type ResourceAction,
  type UserAction,
  type VerdictFragment,
} from '../api/operations.generated';
import { addressed, keyIn, levels, optionsOf, spelledOut } from '../labels';
import { byModule } from '../rights/PermissionEditor';
import { useViewer } from '../session';
import { Missing, Page, Panel, Section, TabLinks } from '../ui/layout';
import { filterBy, Pager, pageSize, Row, Rows } from '../ui/lists';
import { PersonLink, useName } from '../ui/names';
import { GroupPicker, PersonPicker, ResourcePicker } from '../ui/pickers';
import { setParams, useParams } from '../ui/searchParams';
import { Empty, Loaded, LockNote, Quiet } from '../ui/states';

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

const questions = {
  '': ['A permission', AboutPermission],
  user: ['A user', AboutUser],
  group: ['A group', AboutGroup],
  resource: ['A resource', AboutResource],
  module: ['A module', AboutModule],
} as const;

export function AccessExplorer({ tab = '' }: { tab?: string }) {
  const { as } = useParams();
  const current = keyIn(questions, tab);
  if (current === undefined) return <Missing />;
  const [, Question] = questions[current];
  const keep = as ? `?${new URLSearchParams({ as }).toString()}` : '';
  return (
    <Page title="Access explorer" about="May this person do that, and why? The answers come from the rules that guard every change.">
      <TabLinks
        links={Object.entries(questions).map(([path, [label]]) => ({
          label,
          href: `/access${path && `/${path}`}${keep}`,
          current: path === current,
        }))}
      />
      <Question />
    </Page>
  );
}

/** The question in the address. `page` is null unless the reader may ask who can. */
function useQuestion() {
  const { as, target = '', action, after } = useParams();
  const lock = lockOn(useViewer(), 'ASK_WHO');
  const page = target && !lock ? { first: pageSize, after } : null;
  return { as, target, action, page, pick: { value: target, onChange: (target: string) => setParams({ target }) } };
}

function AboutPermission() {
  const { as, target: key, action, page } = useQuestion();
  const catalogue = useData(Catalogue, {}).data;
  const hasLevels = catalogue?.permissions?.find((each) => each.key === key)?.kind === 'LEVEL';
  const level = hasLevels ? (keyIn(levels, action) ?? 'READ_ONLY') : null;
  const choices = catalogue
    ? byModule(catalogue).map(({ name, permissions }) => ({ group: name, items: permissions.map((each) => each.key) }))
    : [];
  return (
    <Answers verdict={useData(CheckPermission, key ? { key, level, as } : null)} who={useData(WhoHolds, page && { key, level, ...page })}>
      <NativeSelect
        label="Permission"
        data={[{ value: '', label: 'Choose…' }, ...choices]}
        aria-busy={!catalogue}
        {...filterBy('target', key)}
      />
      {level && <NativeSelect label="At least" data={optionsOf(levels).slice(1)} {...filterBy('action', level)} />}
    </Answers>
  );
}

function AboutUser() {
  const { as, target: id, page, pick, ...asked } = useQuestion();
  const action = keyIn(userActions, asked.action) ?? 'EDIT';
  return (
    <Answers verdict={useData(CheckUser, id ? { id, action, as } : null)} who={useData(WhoCanManage, page && { id, action, ...page })}>
      <NativeSelect label="Action" data={optionsOf(userActions)} {...filterBy('action', action)} />
      <PersonPicker label="User" inReach {...pick} />
    </Answers>
  );
}

function AboutGroup() {
  const { as, target: id, page, pick, ...asked } = useQuestion();
  const action = keyIn(groupActions, asked.action) ?? 'EDIT';
  return (
    <Answers verdict={useData(CheckGroup, id ? { id, action, as } : null)} who={useData(WhoCanActOnGroup, page && { id, action, ...page })}>
      <NativeSelect label="Action" data={optionsOf(groupActions)} {...filterBy('action', action)} />
      <GroupPicker label="Group" {...pick} />
    </Answers>
  );
}

function AboutResource() {
  const { as, target: key, page, pick, ...asked } = useQuestion();
  const action = keyIn(resourceActions, asked.action) ?? 'VIEW';
  return (
    <Answers
      verdict={useData(CheckResource, key ? { key, action, as } : null)}
      who={useData(WhoCanAccess, page && { key, action, ...page })}
    >
      <NativeSelect label="Action" data={optionsOf(resourceActions)} {...filterBy('action', action)} />
      <ResourcePicker label="Resource" {...pick} />
    </Answers>
  );
}

function AboutModule() {
  const { as, target: key, page } = useQuestion();
  const modules = useData(Catalogue, {}).data?.modules ?? [];
  return (
    <Answers verdict={useData(CheckModule, key ? { key, as } : null)} who={useData(WhoCanAccessModule, page && { key, ...page })}>
      <NativeSelect
        label="Module"
        data={[{ value: '', label: 'Choose…' }, ...modules.map(({ key, name }) => ({ value: key, label: name }))]}
        {...filterBy('target', key)}
      />
    </Answers>
  );
}

interface AnswersProps {
  verdict: Asked<{ verdict: VerdictFragment | null }>;
  who: Asked<{ who: EverybodyFragment | null }>;
  children: ReactNode;
}

function Answers({ verdict, who, children }: AnswersProps) {
  const { as, target } = useQuestion();
  const lock = lockOn(useViewer(), 'ASK_WHO');
  const name = useName(as === 'anonymous' ? undefined : as);
  const subject = as && (as === 'anonymous' ? 'a visitor' : (name ?? 'this person'));
  return (
    <>
      <Panel>
        <div className="filters question">
          <PersonPicker
            label="Who"
            placeholder="You"
            inReach={!lock}
            fixed={[{ value: 'anonymous', label: 'A visitor who is not signed in' }]}
            value={as}
            onChange={(as) => setParams({ as })}
          />
          {children}
        </div>
        <div aria-live="polite">
          {target ? (
            <Loaded query={verdict}>
              {({ verdict }) =>
                verdict ? <Verdict verdict={verdict} subject={subject} /> : <Empty>You may not ask about this person.</Empty>
              }
            </Loaded>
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
            <Loaded query={who}>
              {({ who }) => (
                <>
                  <Rows empty="Nobody can.">
                    {(who?.nodes ?? []).map((person) => (
                      <Row key={person.userId} end={<Quiet>{person.user?.login}</Quiet>}>
                        <PersonLink person={person} />
                      </Row>
                    ))}
                  </Rows>
                  {who && <Pager {...who} of={['person', 'people']} />}
                </>
              )}
            </Loaded>
          )}
        </Section>
      )}
    </>
  );
}

function Verdict({ verdict: { allowed, rule, reason, trace }, subject }: { verdict: VerdictFragment; subject?: string }) {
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
        {addressed(reason, subject)}
      </Alert>
      <List size="sm" spacing={8} center aria-label="The steps of the decision" p={0}>
        {trace.slice(0, -1).map((step) => (
          <List.Item key={step} icon={passed}>
            {addressed(step, subject)}
          </List.Item>
        ))}
        <List.Item icon={allowed ? passed : failed} fw={600}>
          Decided by the rule “{spelledOut(rule)}”.
        </List.Item>
      </List>
    </>
  );
}
