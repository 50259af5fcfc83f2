import { Alert, NativeSelect, Stack, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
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
import { clearances, levels } from '../labels';
import { LevelBadge, PermissionEditor, PermissionName } from '../rights/PermissionEditor';
import { ActionButton, RowAction } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { RoleSelect } from '../ui/pickers';
import { urlWithParams, useParams } from '../ui/searchParams';
import { LockNote, MutedText, QueryResult } from '../ui/states';
import { Expiry, ExpiryInput, useEndReplacement } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { runWithToast } from '../ui/toasts';
import { mapErrorToField, requireSelection, useForm } from '../ui/useForm';

export function Rights({ user }: { user: AccountFragment }) {
  const userId = user.id;
  const editing = !!useParams().direct;
  const catalogue = useData(Catalogue, {});
  const [rolesLock, rightsLock] = [lockReason(user, 'CHANGE_ROLES'), lockReason(user, 'CHANGE_RIGHTS')];
  return (
    <QueryResult query={useData(RightsOf, { id: userId })}>
      {({ user: rights }) =>
        rights && (
          <>
            {user.superAdmin && <Alert role="note">A super-admin has every permission, in every group.</Alert>}
            <Section
              title="Roles"
              actions={
                <ActionButton
                  lock={rolesLock}
                  onClick={() => openDialog('Give a role', <GiveRole userId={userId} present={rights.roles} />)}
                >
                  Give a role
                </ActionButton>
              }
            >
              {rolesLock && <LockNote>{rolesLock}</LockNote>}
              <Rows empty="No role has been given.">
                {rights.roles.map(({ role, expiresAt }) => {
                  const removeRole = () =>
                    runWithToast(() => mutate(ChangeRoles, { userId, remove: [role.key] }), 'The role is taken away.');
                  return (
                    <Row
                      key={role.key}
                      end={
                        <>
                          <Expiry at={expiresAt} />
                          <RowAction rowLabel={role.name} lock={rolesLock ?? lockReason(role, 'ASSIGN')} onClick={removeRole}>
                            Take away
                          </RowAction>
                        </>
                      }
                    >
                      <TextLink href={`/roles/${role.key}`}>{role.name}</TextLink>
                    </Row>
                  );
                })}
              </Rows>
            </Section>
            {editing ? (
              <Section
                title="Direct permissions"
                description="Given to this account alone, on top of its roles."
                actions={<TextLink href={urlWithParams({ direct: '' })}>Back to effective permissions</TextLink>}
              >
                <PermissionEditor
                  grants={rights.directPermissions}
                  lock={rightsLock}
                  save={(permissions) => mutate(SetUserPermissions, { userId, permissions })}
                />
              </Section>
            ) : (
              <Section
                title="Effective permissions"
                description="The highest from any source counts."
                actions={<TextLink href={urlWithParams({ direct: '1' })}>Direct permissions</TextLink>}
              >
                <QueryResult query={catalogue}>
                  {(known) => <Effective grants={rights.permissions} catalogue={known} superAdmin={user.superAdmin} />}
                </QueryResult>
              </Section>
            )}
            <Clearance user={user} />
          </>
        )
      }
    </QueryResult>
  );
}

function Effective({ grants, catalogue, superAdmin }: { grants: GrantFragment[]; catalogue: CatalogueQuery; superAdmin: boolean }) {
  const roleName = (role: string) => catalogue.roles?.find((each) => each.key === role)?.name ?? role;
  return (
    <Rows empty="The account has no permissions.">
      {grants.map(({ key, level, sources }) => (
        <Row
          key={key}
          end={
            <>
              <Stack gap={0} align="end">
                {(superAdmin || sources.length === 0) && (
                  <MutedText>{superAdmin ? 'As a super-admin' : 'Implied by other rights'}</MutedText>
                )}
                {sources.map(({ role, level }) => (
                  <MutedText key={role ?? ''}>
                    {role ? (
                      <>
                        {level ? `${levels[level]}, from` : 'from'} <TextLink href={`/roles/${role}`}>{roleName(role)}</TextLink>
                      </>
                    ) : level ? (
                      `${levels[level]}, given directly`
                    ) : (
                      'Given directly'
                    )}
                  </MutedText>
                ))}
              </Stack>
              {level && <LevelBadge level={level} />}
            </>
          }
        >
          <PermissionName permission={catalogue.permissions?.find((each) => each.key === key) ?? { key }} />
        </Row>
      ))}
    </Rows>
  );
}

function GiveRole({ userId, present }: { userId: string; present: { role: { key: string }; expiresAt: string | null }[] }) {
  const zone = useTimeZone();
  const form = useForm({ add: '', expiresAt: '' });
  const loss = useEndReplacement(
    present.find(({ role }) => role.key === form.values.add),
    form.values.expiresAt,
  );
  const submit = () =>
    mutate(ChangeRoles, { userId, add: [requireSelection(form.values.add, 'add')], expiresAt: zone.toExpiry(form.values.expiresAt) });
  return (
    <DialogForm form={form} submitLabel="Give role" submit={submit} loss={loss}>
      <RoleSelect
        label="Role"
        emptyLabel="Choose…"
        disableUnassignable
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
  const zone = useTimeZone();
  const form = useForm({ level: String(level), expiresAt: zone.toLocalInput(expiresAt), homeSite: homeSite ?? '' });
  const save = () => {
    const { changed } = form;
    const input = {
      ...(changed.level !== undefined && { level: Number(changed.level) }),
      ...(changed.expiresAt !== undefined && { expiresAt: zone.toExpiry(changed.expiresAt) }),
      ...(changed.homeSite !== undefined && { homeSite: changed.homeSite || null }),
    };
    return mutate(SetClearance, { userId: user.id, input }).catch(mapErrorToField('level', 'clearance'));
  };
  return (
    <Section title="Clearance" description="How restricted the content is that they may view.">
      <EditForm form={form} save={save} lock={lockReason(user, 'CHANGE_RIGHTS')}>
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
