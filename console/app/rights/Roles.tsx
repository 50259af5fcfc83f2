import { Badge, Button, NativeSelect, Table, TextInput, VisuallyHidden } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { mutate } from '../api/client';
import { useData, useList } from '../api/data';
import { lockReason } from '../api/locks';
import { Catalogue, CreateRole, GroupLocks, RoleList, type CatalogueQuery, type RoleListQuery } from '../api/operations.generated';
import { humanize } from '../labels';
import { useViewer } from '../session';
import { rolesFor, useScope } from '../tenants/scope';
import { usePlaceParam } from '../tenants/usePlaceParam';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Page, Panel, Section, TabLinks, TextLink } from '../ui/layout';
import { filterBy, Row, Rows } from '../ui/lists';
import { roleHref } from '../ui/names';
import { navigate } from '../ui/navigation';
import { GroupPicker, PlacePicker } from '../ui/pickers';
import { urlWithParams, useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';
import { byModule, LevelBadge } from './PermissionEditor';

type ListedRoles = NonNullable<RoleListQuery['roles']>;

export function Roles() {
  const asList = !!useParams().list;
  const where = usePlaceParam(useScope().branchId);
  const within = where.value;
  const place = useData(GroupLocks, within ? { id: within } : null).data?.group;
  const canOwn = !!place && !lockReason(place, 'CREATE_OWNED_ROLE');
  const canCreate = useViewer().canCreate.includes('ROLE') || canOwn;
  const catalogue = useData(Catalogue, {});
  return (
    <Page
      title="Roles"
      description="A role is a set of permissions. It is given site-wide, or within a group, to count only there and below."
      actions={
        canCreate && <Button onClick={() => openDialog('New role', <NewRole ownerId={canOwn ? within : undefined} />)}>New role</Button>
      }
    >
      <TabLinks
        links={[
          { label: 'Matrix', href: urlWithParams({ list: '' }), current: !asList },
          { label: 'List', href: urlWithParams({ list: '1' }), current: asList },
        ]}
      />
      <GroupPicker label="With the roles for" placeholder="No group" maw="24rem" {...where} />
      <QueryResult query={useList(RoleList, rolesFor(within))}>
        {({ roles }) =>
          asList ? (
            <Panel>
              <RoleRows roles={roles ?? []} empty="There are no roles." />
            </Panel>
          ) : (
            <QueryResult query={catalogue}>{(known) => <Matrix roles={roles ?? []} catalogue={known} />}</QueryResult>
          )
        }
      </QueryResult>
    </Page>
  );
}

export function RoleRows({ roles, empty }: { roles: ListedRoles; empty: string }) {
  return (
    <Rows empty={empty}>
      {roles
        .toSorted((one, other) => Number(!one.owner) - Number(!other.owner))
        .map(({ key, name, description, builtIn, owner }) => (
          <Row key={key} end={builtIn && <Badge color="gray">Built in</Badge>}>
            <TextLink href={roleHref(key)}>{name}</TextLink>
            <MutedText>
              {description || key}
              {owner && ` · owned by ${owner.name}`}
            </MutedText>
          </Row>
        ))}
    </Rows>
  );
}

function Matrix({ roles, catalogue }: { roles: ListedRoles; catalogue: CatalogueQuery }) {
  const modules = byModule(catalogue);
  const { module } = useParams();
  const shown = modules.find(({ key }) => key === module) ?? modules[0];
  const grantingRoles = roles.filter((role) => role.permissions?.some(({ key }) => shown?.permissions.some((each) => each.key === key)));
  return (
    <Section
      title="Who gives what"
      description="The roles that give anything in this module. Open one to change it."
      actions={
        <NativeSelect
          aria-label="Module"
          data={modules.map(({ key, name }) => ({ value: key, label: name }))}
          {...filterBy('module', shown?.key)}
        />
      }
    >
      <div className="matrix" role="group" aria-label="Permissions by role" tabIndex={0}>
        <Table className="table" verticalSpacing={6} horizontalSpacing={8}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th scope="col">Permission</Table.Th>
              {grantingRoles.map(({ key, name }) => (
                <Table.Th key={key} scope="col">
                  <TextLink href={roleHref(key)}>{name}</TextLink>
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {shown?.permissions.map(({ key, description }) => (
              <Table.Tr key={key}>
                <Table.Th scope="row" fw={400}>
                  {humanize(key.slice(shown.key.length + 1).replaceAll('.', ' '))}
                  <MutedText visibleFrom="sm">{description}</MutedText>
                </Table.Th>
                {grantingRoles.map((role) => {
                  const grant = role.permissions?.find((each) => each.key === key);
                  const flag = grant ? (
                    <IconCheck size={18} color="var(--mantine-color-green-light-color)" role="img" aria-label="Yes" />
                  ) : (
                    <VisuallyHidden>No</VisuallyHidden>
                  );
                  return <Table.Td key={role.key}>{grant?.level ? <LevelBadge level={grant.level} /> : flag}</Table.Td>;
                })}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
    </Section>
  );
}

export function NewRole({ ownerId = '' }: { ownerId?: string }) {
  const canCreateSiteWide = useViewer().canCreate.includes('ROLE');
  const form = useForm({ name: '', key: '', description: '', ownerId });
  const submit = async () => {
    const role = (await mutate(CreateRole, { input: { ...form.values, ownerId: form.values.ownerId || null } })).createRole?.role;
    if (role) navigate(roleHref(role.key));
  };
  return (
    <DialogForm form={form} submitLabel="Create role" submit={submit} successMessage="The role is created.">
      <TextInput label="Name" required data-autofocus {...form.text('name')} />
      <TextInput
        label="Key"
        required
        autoCapitalize="none"
        {...form.text('key', { hint: 'What programs know it by, such as team-lead. It cannot change.' })}
      />
      <TextInput label="Description" {...form.text('description')} />
      <PlacePicker
        label="Owned by"
        required={!canCreateSiteWide}
        {...form.pick('ownerId', { hint: 'It can be given only within this group, or one below.' })}
      />
    </DialogForm>
  );
}
