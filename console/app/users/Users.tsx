import { Badge, Box, Button, Checkbox, Group, NativeSelect } from '@mantine/core';
import { Link } from 'wouter';
import { useList, type QueryState } from '../api/data';
import { lockReason } from '../api/locks';
import { UserList, type UserFilter, type UserListQuery, type UserStatus } from '../api/operations.generated';
import { asKeyOf, optionsOf, statusColours, statuses } from '../labels';
import { useViewer } from '../session';
import { useScope } from '../tenants/scope';
import { openDialog } from '../ui/dialogs';
import { Page, Panel, TextLink } from '../ui/layout';
import { DataTable, filterBy, Pager, pageSize, Search } from '../ui/lists';
import { GroupPicker, ProfileSelect, RoleSelect } from '../ui/pickers';
import { setParams, useParams, type Params } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { BulkBar } from './Bulk';
import { Export } from './Export';
import { NewUser } from './NewUser';
import { PeopleTabs } from './PeopleTabs';
import { useSelection } from './useSelection';

const orders = {
  '': { label: 'Name', orderBy: 'DISPLAY_NAME', direction: 'ASC' },
  login: { label: 'Login', orderBy: 'LOGIN', direction: 'ASC' },
  newest: { label: 'Newest first', orderBy: 'CREATED_AT', direction: 'DESC' },
  active: { label: 'Last sign-in', orderBy: 'LAST_SIGN_IN_AT', direction: 'DESC' },
} as const;

const kinds = {
  superAdmin: 'Super-admins',
  protected: 'Protected',
  ownBypasses: 'Own bypasses',
  service: 'Service users',
  neverSignedIn: 'Never signed in',
  hasSecondFactor: 'With a second factor',
  withoutSecondFactor: 'Without a second factor',
};

function variablesOf({ q, status, kind, group, role, within, profile, bin, sort, after }: Params) {
  const filter: UserFilter = {
    search: q,
    status: asKeyOf(statuses, status),
    groupId: group,
    role,
    roleWithin: within,
    profileId: profile,
    deleted: !!bin,
  };
  const only = asKeyOf(kinds, kind);
  if (only === 'withoutSecondFactor') filter.hasSecondFactor = false;
  else if (only) filter[only] = true;
  const { orderBy, direction } = orders[asKeyOf(orders, sort) ?? ''];
  return { filter, orderBy, direction, first: pageSize, after };
}

export function UserBadges({ user }: { user: { status: UserStatus; superAdmin: boolean; service: boolean; deletedAt: string | null } }) {
  return (
    <Group gap={4}>
      {user.deletedAt ? <Badge color="gray">Deleted</Badge> : <Badge color={statusColours[user.status]}>{statuses[user.status]}</Badge>}
      {user.superAdmin && <Badge>Super-admin</Badge>}
      {user.service && <Badge color="gray">Service</Badge>}
    </Group>
  );
}

export function Users() {
  const params = useParams();
  const inBin = !!params.bin;
  const viewer = useViewer();
  const { tenant, branchId } = useScope();
  const variables = variablesOf({ group: tenant?.id, ...params });
  const query = useList(UserList, variables);
  const selection = useSelection(query.loading ? [] : (query.data?.users?.nodes ?? []), JSON.stringify(variables));
  return (
    <Page
      title="Users"
      description={tenant ? `The accounts of ${tenant.name}.` : 'The accounts in the groups that you manage.'}
      actions={
        !inBin && (
          <>
            {!lockReason(viewer, 'IMPORT_USERS') && (
              <Button variant="default" component={Link} href="/users/import">
                Import
              </Button>
            )}
            <Export filter={variables.filter} selectedIds={[...selection.selected.keys()]} />
            {viewer.canCreate.includes('USER') && (
              <Button onClick={() => openDialog('New user', <NewUser groupId={params.group ?? branchId} />)}>New user</Button>
            )}
          </>
        )
      }
    >
      <PeopleTabs current={inBin ? 'Recycle bin' : 'Users'} />
      <Panel>
        <Search label="Search by name, login or e-mail" />
        <div className="filters">
          <GroupPicker label="Group" placeholder="Any" value={params.group} onChange={(group) => setParams({ group })} />
          <RoleSelect
            label="Role"
            emptyLabel="Any"
            within={params.within ?? branchId}
            value={params.role ?? ''}
            onChange={({ currentTarget: { value: role } }) => setParams({ role, within: role && (params.within ?? branchId) })}
          />
          <GroupPicker
            label="Role given within"
            placeholder={params.role ? 'The whole site' : 'Any'}
            value={params.within}
            onChange={(within) => setParams({ within })}
          />
          <ProfileSelect label="Profile" emptyLabel="Any" {...filterBy('profile', params.profile)} />
          <NativeSelect
            label="Status"
            data={[{ value: '', label: 'Any' }, ...optionsOf(statuses)]}
            {...filterBy('status', params.status)}
          />
          <NativeSelect label="Kind" data={[{ value: '', label: 'Any' }, ...optionsOf(kinds)]} {...filterBy('kind', params.kind)} />
          <NativeSelect
            label="Sort by"
            data={Object.entries(orders).map(([value, { label }]) => ({ value, label }))}
            {...filterBy('sort', params.sort)}
          />
        </div>
        <UserTable query={query} selection={selection} inBin={inBin} />
      </Panel>
    </Page>
  );
}

interface UserTableProps {
  query: QueryState<UserListQuery>;
  selection: ReturnType<typeof useSelection>;
  inBin: boolean;
}

function UserTable({ query, selection: { selected, select, clear }, inBin }: UserTableProps) {
  const params = useParams();
  return (
    <QueryResult query={query}>
      {({ users }) => {
        if (!users) return null;
        const all = users.nodes.every(({ id }) => selected.has(id));
        return (
          <>
            {selected.size > 0 && <BulkBar selected={selected} inBin={inBin} onClear={clear} />}
            <DataTable
              label="Users"
              rows={users.nodes}
              rowKey={({ id }) => id}
              empty={inBin && Object.keys(params).length === 1 ? 'The recycle bin is empty.' : 'No user matches.'}
              columns={[
                {
                  title: 'Select',
                  tight: true,
                  head: <Checkbox aria-label="Select all on this page" checked={all} onChange={() => select(users.nodes, !all)} />,
                  cell: (user) => (
                    <Checkbox
                      aria-label={`Select ${user.displayName}`}
                      checked={selected.has(user.id)}
                      onChange={() => select([user], !selected.has(user.id))}
                    />
                  ),
                },
                {
                  title: 'Name',
                  cell: ({ id, displayName, login, email }) => (
                    <>
                      <TextLink href={`/users/${id}`}>{displayName}</TextLink>
                      <MutedText>
                        {login}
                        {email && email !== login && (
                          <Box component="span" visibleFrom="sm">
                            {' '}
                            · {email}
                          </Box>
                        )}
                      </MutedText>
                    </>
                  ),
                },
                { title: 'Groups', secondary: true, cell: ({ groups }) => groups.map(({ name }) => name).join(', ') },
                {
                  title: inBin ? 'Deleted' : 'Last sign-in',
                  secondary: true,
                  cell: (user) => <DateTime at={user.deletedAt ?? user.lastSignInAt} />,
                },
                { title: 'Status', cell: (user) => <UserBadges user={user} /> },
              ]}
            />
            <Pager {...users} noun={['user']} />
          </>
        );
      }}
    </QueryResult>
  );
}
