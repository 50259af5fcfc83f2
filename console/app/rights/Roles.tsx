import { Badge, Button, NativeSelect, Table, TextInput, VisuallyHidden } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { Catalogue, CreateRole, RoleList, type CatalogueQuery, type RoleListQuery } from '../api/operations.generated';
import { humanize } from '../labels';
import { useViewer } from '../session';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Page, Panel, Section, TabLinks, TextLink } from '../ui/layout';
import { filterBy, Row, Rows } from '../ui/lists';
import { navigate } from '../ui/navigation';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';
import { byModule, LevelBadge } from './PermissionEditor';

type RoleRows = NonNullable<RoleListQuery['roles']>;

export function Roles() {
  const asList = !!useParams().list;
  const catalogue = useData(Catalogue, {});
  return (
    <Page
      title="Roles"
      description="A role is a set of permissions. Those over users and groups count only where their holder manages."
      actions={useViewer().canCreate.includes('ROLE') && <Button onClick={() => openDialog('New role', <NewRole />)}>New role</Button>}
    >
      <TabLinks
        links={[
          { label: 'Matrix', href: '/roles', current: !asList },
          { label: 'List', href: '/roles?list=1', current: asList },
        ]}
      />
      <QueryResult query={useData(RoleList, {})}>
        {({ roles }) =>
          asList ? (
            <List roles={roles ?? []} />
          ) : (
            <QueryResult query={catalogue}>{(known) => <Matrix roles={roles ?? []} catalogue={known} />}</QueryResult>
          )
        }
      </QueryResult>
    </Page>
  );
}

function List({ roles }: { roles: RoleRows }) {
  return (
    <Panel>
      <Rows empty="There are no roles.">
        {roles.map(({ key, name, description, builtIn }) => (
          <Row key={key} end={builtIn && <Badge color="gray">Built in</Badge>}>
            <TextLink href={`/roles/${key}`}>{name}</TextLink>
            <MutedText>{description ?? key}</MutedText>
          </Row>
        ))}
      </Rows>
    </Panel>
  );
}

function Matrix({ roles, catalogue }: { roles: RoleRows; catalogue: CatalogueQuery }) {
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
                  <TextLink href={`/roles/${key}`}>{name}</TextLink>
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

function NewRole() {
  const form = useForm({ name: '', key: '', description: '' });
  const submit = async () => {
    const role = (await mutate(CreateRole, { input: form.values })).createRole?.role;
    if (role) navigate(`/roles/${role.key}`);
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
    </DialogForm>
  );
}
