import { Alert, Badge, NativeSelect, Text, TextInput } from '@mantine/core';
import { Fragment } from 'react';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import {
  Catalogue,
  ChangeRoles,
  RightsOf,
  SetClearance,
  SetUserPermissions,
  type AccountFragment,
  type CatalogueQuery,
  type GrantFragment,
} from '../api/operations.generated';
import { clearances } from '../labels';
import { LevelBadge, PermissionEditor, PermissionName } from '../rights/PermissionEditor';
import { Action, RowAction } from '../ui/buttons';
import { DialogForm, openDialog } from '../ui/dialogs';
import { EditForm } from '../ui/forms';
import { Section, To } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { RoleSelect } from '../ui/pickers';
import { addressWith, useParams } from '../ui/searchParams';
import { Loaded, LockNote } from '../ui/states';
import { Expiry, ExpiryInput, instantOf, localOf } from '../ui/time';
import { perform } from '../ui/toasts';
import { blaming, chosen, useForm } from '../ui/useForm';

export function Rights({ user }: { user: AccountFragment }) {
  const userId = user.id;
  const editing = !!useParams().direct;
  const catalogue = useData(Catalogue, {});
  const [rolesLock, rightsLock] = [lockOn(user, 'CHANGE_ROLES'), lockOn(user, 'CHANGE_RIGHTS')];
  return (
    <Loaded query={useData(RightsOf, { id: userId })}>
      {({ user: held }) =>
        held && (
          <>
            {user.superAdmin && <Alert role="note">A super-admin has every permission, in every group.</Alert>}
            <Section
              title="Roles"
              actions={
                <Action lock={rolesLock} onClick={() => openDialog('Give a role', <GiveRole userId={userId} />)}>
                  Give a role
                </Action>
              }
            >
              {rolesLock && <LockNote>{rolesLock}</LockNote>}
              <Rows empty="No role has been given.">
                {held.roles.map(({ role, expiresAt }) => {
                  const take = () => perform(() => change(ChangeRoles, { userId, remove: [role.key] }), 'The role is taken away.');
                  return (
                    <Row
                      key={role.key}
                      end={
                        <>
                          <Expiry at={expiresAt} />
                          <RowAction on={role.name} lock={rolesLock ?? lockOn(role, 'ASSIGN')} onClick={take}>
                            Take away
                          </RowAction>
                        </>
                      }
                    >
                      <To href={`/roles/${role.key}`}>{role.name}</To>
                    </Row>
                  );
                })}
              </Rows>
            </Section>
            {editing ? (
              <Section
                title="Direct permissions"
                about="Given to this account alone, on top of its roles."
                actions={<To href={addressWith({ direct: '' })}>Back to effective permissions</To>}
              >
                <PermissionEditor
                  grants={held.directPermissions}
                  lock={rightsLock}
                  save={(permissions) => change(SetUserPermissions, { userId, permissions })}
                />
              </Section>
            ) : (
              <Section
                title="Effective permissions"
                about="The highest from any source counts."
                actions={<To href={addressWith({ direct: '1' })}>Direct permissions</To>}
              >
                <Loaded query={catalogue}>
                  {(known) => <Effective grants={held.permissions} catalogue={known} superAdmin={user.superAdmin} />}
                </Loaded>
              </Section>
            )}
            <Clearance user={user} />
          </>
        )
      }
    </Loaded>
  );
}

function Effective({ grants, catalogue, superAdmin }: { grants: GrantFragment[]; catalogue: CatalogueQuery; superAdmin: boolean }) {
  return (
    <Rows empty="The account has no permissions.">
      {grants.map(({ key, level, direct, viaRoles }) => (
        <Row
          key={key}
          end={
            <>
              {level && <LevelBadge level={level} />}
              {direct && <Badge color="gray">Given directly</Badge>}
              {!direct && viaRoles.length === 0 && (
                <Badge color="gray">{superAdmin ? 'As a super-admin' : 'Implied by other rights'}</Badge>
              )}
              {viaRoles.length > 0 && (
                <Text component="span" size="sm" c="dimmed">
                  {viaRoles.map((role, at) => (
                    <Fragment key={role}>
                      {at === 0 ? 'from ' : ', '}
                      <To href={`/roles/${role}`}>{catalogue.roles?.find((each) => each.key === role)?.name ?? role}</To>
                    </Fragment>
                  ))}
                </Text>
              )}
            </>
          }
        >
          <PermissionName permission={catalogue.permissions?.find((each) => each.key === key) ?? { key }} />
        </Row>
      ))}
    </Rows>
  );
}

function GiveRole({ userId }: { userId: string }) {
  const form = useForm({ add: '', expiresAt: '' });
  const submit = () => change(ChangeRoles, { userId, add: [chosen(form.values.add, 'add')], expiresAt: instantOf(form.values.expiresAt) });
  return (
    <DialogForm form={form} verb="Give role" submit={submit}>
      <RoleSelect
        label="Role"
        none="Choose…"
        toGive
        required
        data-autofocus
        {...form.text('add', { hint: 'You can give only roles whose permissions you hold yourself.' })}
      />
      <ExpiryInput {...form.text('expiresAt')} />
    </DialogForm>
  );
}

function Clearance({ user }: { user: AccountFragment }) {
  const { level, effectiveLevel, expiresAt, homeSite } = user.clearance;
  const form = useForm({ level: String(level), expiresAt: localOf(expiresAt), homeSite: homeSite ?? '' });
  const save = () => {
    const { changed } = form;
    const input = {
      ...(changed.level !== undefined && { level: Number(changed.level) }),
      ...(changed.expiresAt !== undefined && { expiresAt: instantOf(changed.expiresAt) }),
      ...(changed.homeSite !== undefined && { homeSite: changed.homeSite || null }),
    };
    return change(SetClearance, { userId: user.id, input }).catch(blaming('level', 'clearance'));
  };
  return (
    <Section title="Clearance" about="How restricted the content is that they may view.">
      <EditForm form={form} save={save} lock={lockOn(user, 'CHANGE_RIGHTS')}>
        <div className="fields">
          <NativeSelect
            label="Level"
            data={clearances}
            {...form.text('level', { hint: effectiveLevel !== level && `It has ended, and counts as ${effectiveLevel}.` })}
          />
          <ExpiryInput {...form.text('expiresAt')} />
          <TextInput
            label="Home site"
            {...form.text('homeSite', { hint: 'The key of the only site where it counts. Leave it empty for all.' })}
          />
        </div>
      </EditForm>
    </Section>
  );
}
