import { Badge, Button, Group, Text, TextInput } from '@mantine/core';
import { navigate } from 'wouter/use-browser-location';
import { change } from '../api/client';
import { useData } from '../api/data';
import { CreateGroup, GroupLevel, GroupList } from '../api/operations.generated';
import { counted, joinPolicies } from '../labels';
import { useViewer } from '../session';
import { DialogForm, openDialog } from '../ui/dialogs';
import { BinTabs, Page, Panel, To } from '../ui/layout';
import { Pager, pageSize, Row, Rows, Search } from '../ui/lists';
import { pathTo } from '../ui/names';
import { GroupPicker } from '../ui/pickers';
import { useParams } from '../ui/searchParams';
import { Loaded, Quiet } from '../ui/states';
import { When } from '../ui/time';
import { Tree, type Level } from '../ui/Tree';
import { blanksAsNull, useForm } from '../ui/useForm';

export function Groups() {
  const { q, bin } = useParams();
  const { canCreate } = useViewer();
  return (
    <Page
      title="Groups"
      about="Whoever manages a group manages everything below it."
      actions={
        (canCreate.includes('GROUP') || canCreate.includes('ROOT_GROUP')) && (
          <Button onClick={() => openDialog('New group', <NewGroup />)}>New group</Button>
        )
      }
    >
      <BinTabs base="/groups" label="Tree" inBin={!!bin} />
      <Panel>
        <Search label="Search groups" />
        {q || bin ? <Matches /> : <GroupTree />}
      </Panel>
    </Page>
  );
}

export function GroupTree({ below }: { below?: string }) {
  return <Tree useLevel={useGroupLevel} parent={below} empty="There are no groups here." />;
}

function useGroupLevel(parentId: string | undefined, after: string | undefined): Level {
  const query = useData(GroupLevel, { filter: parentId ? { parentId } : { roots: true }, after });
  const groups = query.data?.groups;
  const branches = groups?.nodes.map(({ id, name, isDefault, joinPolicy, viewerCan, children }) => ({
    id,
    handle: id,
    name,
    hasChildren: children.totalCount > 0,
    row: (
      <Group gap="xs" flex={1} py={4} style={{ rowGap: 0 }}>
        <To href={`/groups/${id}`}>{name}</To>
        {isDefault && <Badge>Default</Badge>}
        {joinPolicy !== 'CLOSED' && <Badge color="green">{joinPolicies[joinPolicy]}</Badge>}
        {!viewerCan.includes('EDIT') && <Badge color="gray">View only</Badge>}
        {children.totalCount > 0 && (
          <Text size="xs" c="dimmed" ml="auto" visibleFrom="sm">
            {counted(children.totalCount, 'subgroup')}
          </Text>
        )}
      </Group>
    ),
  }));
  return { ...query, data: branches && { branches, pageInfo: groups?.pageInfo } };
}

function Matches() {
  const { q, bin, after } = useParams();
  return (
    <Loaded query={useData(GroupList, { filter: { search: q, deleted: !!bin }, first: pageSize, after })}>
      {({ groups }) =>
        groups && (
          <>
            <Rows empty={q ? 'No group matches.' : 'The recycle bin is empty.'}>
              {groups.nodes.map((group) => (
                <Row
                  key={group.id}
                  end={
                    group.deletedAt && (
                      <Quiet>
                        Deleted <When at={group.deletedAt} />
                      </Quiet>
                    )
                  }
                >
                  <To href={`/groups/${group.id}`}>{group.name}</To>
                  <Quiet>{pathTo(group)}</Quiet>
                </Row>
              ))}
            </Rows>
            <Pager {...groups} of={['group']} />
          </>
        )
      }
    </Loaded>
  );
}

export function NewGroup({ parentId = '' }: { parentId?: string }) {
  const atTop = useViewer().canCreate.includes('ROOT_GROUP');
  const form = useForm({ name: '', description: '', parentId });
  const submit = async () => {
    const group = (await change(CreateGroup, { input: { ...blanksAsNull(form.values), name: form.values.name } })).createGroup?.group;
    if (group) navigate(`/groups/${group.id}`);
  };
  return (
    <DialogForm form={form} verb="Create group" submit={submit} done="The group is created.">
      <TextInput label="Name" required data-autofocus {...form.text('name')} />
      <TextInput label="Description" {...form.text('description')} />
      <GroupPicker
        label="Below"
        required={!atTop}
        among={{ manageable: true }}
        {...form.pick('parentId', { hint: atTop && 'Leave it empty for the top of the tree.' })}
      />
    </DialogForm>
  );
}
