import { Badge, Button, Group, Text, TextInput } from '@mantine/core';
import { Link } from 'wouter';
import { mutate } from '../api/client';
import { useData, useList } from '../api/data';
import { CreateGroup, GroupLevel, GroupList, JoinRequestCount } from '../api/operations.generated';
import { joinPolicies, pluralize } from '../labels';
import { useViewer } from '../session';
import { NewTenant } from '../tenants/NewTenant';
import { useScope } from '../tenants/scope';
import { TenantBadge } from '../tenants/TenantBadge';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Page, Panel, TabLinks, TextLink } from '../ui/layout';
import { Pager, pageSize, Row, Rows, Search } from '../ui/lists';
import { groupPath } from '../ui/names';
import { navigate } from '../ui/navigation';
import { GroupPicker } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { Tree, type TreeLevel } from '../ui/Tree';
import { blanksAsNull, useForm } from '../ui/useForm';

export function Groups() {
  const { q, bin, tenants } = useParams();
  const { canCreate } = useViewer();
  const { tenant, outsideTenants, branchId } = useScope();
  const canCreateGroup = canCreate.includes('GROUP') || canCreate.includes('ROOT_GROUP');
  const hasTenants = outsideTenants && !tenant;
  const waiting = useData(JoinRequestCount, {}).data?.joinRequests?.totalCount;
  return (
    <Page
      title="Groups"
      description="Whoever manages a group manages everything below it."
      actions={
        <>
          <Button variant="default" component={Link} href="/groups/requests">
            {waiting ? `Requests to join (${waiting})` : 'Requests to join'}
          </Button>
          {canCreateGroup && hasTenants && (
            <Button variant="default" onClick={() => openDialog('New tenant', <NewTenant />)}>
              New tenant
            </Button>
          )}
          {canCreateGroup && <Button onClick={() => openDialog('New group', <NewGroup parentId={branchId} />)}>New group</Button>}
        </>
      }
    >
      <TabLinks
        links={[
          { label: 'Tree', href: '/groups', current: !bin && !tenants },
          ...(hasTenants ? [{ label: 'Tenants', href: '/groups?tenants=1', current: !!tenants }] : []),
          { label: 'Recycle bin', href: '/groups?bin=1', current: !!bin },
        ]}
      />
      <Panel>
        <Search label="Search groups" />
        {q || bin || tenants ? <SearchResults /> : <GroupTree />}
      </Panel>
    </Page>
  );
}

export function GroupTree({ parentId }: { parentId?: string }) {
  return <Tree useLevel={useGroupLevel} parent={parentId} empty="There are no groups here." />;
}

function useGroupLevel(parentId: string | undefined, after: string | undefined): TreeLevel {
  const { tenant } = useScope();
  const query = useData(GroupLevel, { filter: parentId ? { parentId } : { roots: true, within: tenant?.id }, after });
  const groups = query.data?.groups;
  const nodes = groups?.nodes.map(({ id, name, isDefault, joinPolicy, viewerCan, children, ...tenancy }) => ({
    id,
    parentKey: id,
    name,
    hasChildren: children.totalCount > 0,
    row: (
      <Group gap="xs" flex={1} py={4} style={{ rowGap: 0 }}>
        <TextLink href={`/groups/${id}`}>{name}</TextLink>
        <TenantBadge group={tenancy} />
        {isDefault && <Badge>Default</Badge>}
        {joinPolicy !== 'CLOSED' && <Badge color="green">{joinPolicies[joinPolicy]}</Badge>}
        {!viewerCan.includes('EDIT') && <Badge color="gray">View only</Badge>}
        {children.totalCount > 0 && (
          <Text size="xs" c="dimmed" ml="auto" visibleFrom="sm">
            {pluralize(children.totalCount, 'subgroup')}
          </Text>
        )}
      </Group>
    ),
  }));
  return { ...query, data: nodes && { nodes, pageInfo: groups?.pageInfo } };
}

function SearchResults() {
  const { q, bin, tenants, after } = useParams();
  const filter = { search: q, deleted: !!bin, isTenant: tenants ? true : null, within: useScope().tenant?.id };
  return (
    <QueryResult query={useList(GroupList, { filter, first: pageSize, after })}>
      {({ groups }) =>
        groups && (
          <>
            <Rows empty={q ? 'No group matches.' : tenants ? 'There are no tenants yet.' : 'The recycle bin is empty.'}>
              {groups.nodes.map((group) => (
                <Row
                  key={group.id}
                  end={
                    group.deletedAt ? (
                      <MutedText>
                        Deleted <DateTime at={group.deletedAt} />
                      </MutedText>
                    ) : (
                      <TenantBadge group={group} />
                    )
                  }
                >
                  <TextLink href={`/groups/${group.id}`}>{group.name}</TextLink>
                  <MutedText>{[groupPath(group), group.profile?.name].filter(Boolean).join(' · ')}</MutedText>
                </Row>
              ))}
            </Rows>
            <Pager {...groups} noun={[tenants ? 'tenant' : 'group']} />
          </>
        )
      }
    </QueryResult>
  );
}

export function NewGroup({ parentId = '' }: { parentId?: string }) {
  const canCreateRoot = useViewer().canCreate.includes('ROOT_GROUP');
  const form = useForm({ name: '', description: '', parentId });
  const submit = async () => {
    const group = (await mutate(CreateGroup, { input: { ...blanksAsNull(form.values), name: form.values.name } })).createGroup?.group;
    if (group) navigate(`/groups/${group.id}`);
  };
  return (
    <DialogForm form={form} submitLabel="Create group" submit={submit} successMessage="The group is created.">
      <TextInput label="Name" required data-autofocus {...form.text('name')} />
      <TextInput label="Description" {...form.text('description')} />
      <GroupPicker
        label="Below"
        required={!canCreateRoot}
        groupFilter={{ manageable: true }}
        {...form.pick('parentId', { hint: canCreateRoot && 'Leave it empty for the top of the tree.' })}
      />
    </DialogForm>
  );
}
