import { Badge, Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData, useList } from '../api/data';
import { lockReason } from '../api/locks';
import { CreateResource, ResourceList, type ResourceListQuery } from '../api/operations.generated';
import { useViewer } from '../session';
import { useScope } from '../tenants/scope';
import { usePlaceParam } from '../tenants/usePlaceParam';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Page, Panel, TextLink } from '../ui/layout';
import { Pager, pageSize, Row, Rows, Search } from '../ui/lists';
import { navigate } from '../ui/navigation';
import { GroupPicker } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { QueryResult } from '../ui/states';
import { Tree, type TreeLevel } from '../ui/Tree';
import { useForm } from '../ui/useForm';
import { groupsThatRestrict } from './restriction';

export function Resources() {
  const { tenant, tenants } = useScope();
  // With one tenant there is nothing to tell apart, and the tree also has what is shared with everybody.
  const where = usePlaceParam(tenants.length > 1 ? tenant?.id : undefined);
  return (
    <Page
      title="Resources"
      description="The portal’s sites and pages that you may view, and who else may."
      actions={!lockReason(useViewer(), 'CREATE_SITE') && <Button onClick={() => openDialog('New site', <NewResource />)}>New site</Button>}
    >
      <Panel>
        <Search label="Search by title" />
        <GroupPicker label="Within" placeholder="Any group" maw="24rem" {...where} />
        {useParams().q || where.value ? <SearchResults within={where.value} /> : <ResourceTree />}
      </Panel>
    </Page>
  );
}

function Summary({ resource }: { resource: NonNullable<ResourceListQuery['resources']>['nodes'][number] }) {
  // Only those who may share it know of its grants, and of groups that they do not see.
  const restriction = resource.sharing?.restriction ?? (groupsThatRestrict(resource).length > 0 ? 'GROUPS' : 'NONE');
  return (
    <Group gap="xs" flex={1} py={4} style={{ rowGap: 0 }}>
      <TextLink href={`/resources/${resource.id}`}>{resource.title}</TextLink>
      {resource.clearance > 0 && <Badge color="yellow">Clearance {resource.clearance}</Badge>}
      {restriction !== 'NONE' && <Badge color="gray">{restriction === 'GRANTS' ? 'By grant only' : 'Members only'}</Badge>}
      <Text size="xs" c="dimmed" ml="auto" visibleFrom="sm">
        {resource.key}
      </Text>
    </Group>
  );
}

export function ResourceTree({ parentKey }: { parentKey?: string }) {
  return <Tree useLevel={useResourceLevel} parent={parentKey} empty="There is nothing here that you may view." />;
}

function useResourceLevel(parent: string | undefined, after: string | undefined): TreeLevel {
  const query = useData(ResourceList, { filter: parent ? { parent } : { roots: true }, first: 50, after });
  const resources = query.data?.resources;
  const nodes = resources?.nodes.map((resource) => ({
    id: resource.id,
    parentKey: resource.key,
    name: resource.title,
    hasChildren: resource.children.nodes.length > 0,
    row: <Summary resource={resource} />,
  }));
  return { ...query, data: query.data && { nodes: nodes ?? [], pageInfo: resources?.pageInfo } };
}

function SearchResults({ within }: { within?: string }) {
  const { q, after } = useParams();
  return (
    <QueryResult query={useList(ResourceList, { filter: { search: q, within }, first: pageSize, after })}>
      {({ resources }) =>
        resources && (
          <>
            <Rows empty="No resource matches.">
              {resources.nodes.map((resource) => (
                <Row key={resource.id}>
                  <Summary resource={resource} />
                </Row>
              ))}
            </Rows>
            <Pager pageInfo={resources.pageInfo} />
          </>
        )
      }
    </QueryResult>
  );
}

export function NewResource({ parent, types = [] }: { parent?: string; types?: string[] }) {
  const form = useForm({
    title: '',
    key: parent ? `${parent}/` : '',
    url: '',
    type: types.find((type) => type === 'content.page') ?? types[0] ?? '',
  });
  const submit = async () => {
    const input = { ...form.values, parent, url: form.values.url || null, type: form.values.type || undefined };
    const resource = (await mutate(CreateResource, { input })).createResource?.resource;
    if (resource) navigate(`/resources/${resource.id}`);
  };
  return (
    <DialogForm form={form} submitLabel="Create" submit={submit} successMessage="The resource is created.">
      <TextInput label="Title" required data-autofocus {...form.text('title')} />
      <TextInput
        label="Key"
        required
        autoCapitalize="none"
        {...form.text('key', { hint: 'The portal’s own name for it. It cannot change.' })}
      />
      <TextInput label="Address" {...form.text('url', { hint: 'Where it is served.' })} />
      {types.length > 1 && <NativeSelect label="Type" data={types} {...form.text('type')} />}
    </DialogForm>
  );
}
