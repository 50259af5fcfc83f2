import { Alert, NativeSelect, Stack, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { useData, useList } from '../api/data';
import { lockReason } from '../api/locks';
import {
  Catalogue,
  ChangeRoles,
  RightsOf,
  SetClearance,
  SetUserPermissions,
  type AccountFragment,
  type AssignmentFragment,
  type CatalogueQuery,
  type GrantFragment,
} from '../api/operations.generated';
import { clearances, levels } from '../labels';
import { assignmentKey, AssignmentRow } from '../rights/AssignmentRow';
import { LevelBadge, PermissionEditor, PermissionName } from '../rights/PermissionEditor';
import { useScope } from '../tenants/scope';
import { siteWideWarning } from '../tenants/siteWideWarning';
import { usePlaceParam } from '../tenants/usePlaceParam';
import { ActionButton } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { EditForm } from '../ui/forms';
import { Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { roleHref } from '../ui/names';
import { GroupPicker } from '../ui/pickers';
import { urlWithParams, useParams } from '../ui/searchParams';
import { LockNote, MutedText, QueryResult } from '../ui/states';
import { ExpiryInput } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { mapErrorToField, useForm } from '../ui/useForm';
import { GiveRole } from './GiveRole';

export function Rights({ user }: { user: AccountFragment }) {
  const userId = user.id;
  const editing = !!useParams().direct;
  const place = useScope().placeFor(user.tenant?.id);
  const where = usePlaceParam(place);
  const catalogue = useData(Catalogue, {});
  const [rolesLock, rightsLock] = [lockReason(user, 'CHANGE_ROLES'), lockReason(user, 'CHANGE_RIGHTS')];
  return (
    <QueryResult query={useList(RightsOf, { id: userId, within: where.value })}>
      {({ user: rights }) =>
        rights && (
          <>
            {user.superAdmin && <Alert role="note">A super-admin has every permission, in every group.</Alert>}
            <Section
              title="Roles"
              actions={
                <ActionButton
                  lock={rolesLock}
                  onClick={() => openDialog('Give a role', <GiveRole user={user} present={rights.roleAssignments} within={place} />)}
                >
                  Give a role
                </ActionButton>
              }
            >
              {rolesLock && <LockNote>{rolesLock}</LockNote>}
              <Rows empty="No role has been given.">
                {rights.roleAssignments.map((assignment) => (
                  <AssignmentRow
                    key={assignmentKey(assignment)}
                    assignment={assignment}
                    lock={rolesLock}
                    take={(change) => mutate(ChangeRoles, { userId, ...change })}
                  />
                ))}
              </Rows>
            </Section>
            {editing ? (
              <Section
                title="Direct permissions"
                description="Given to this account alone, on top of its roles. They count site-wide."
                actions={<TextLink href={urlWithParams({ direct: '' })}>Back to effective permissions</TextLink>}
              >
                <PermissionEditor
                  grants={rights.directPermissions}
                  lock={rightsLock}
                  beforeGiving={siteWideWarning('permission', [user])}
                  save={(permissions) => mutate(SetUserPermissions, { userId, permissions })}
                />
              </Section>
            ) : (
              <Section
                title="Effective permissions"
                description="The highest from any source counts."
                actions={<TextLink href={urlWithParams({ direct: '1' })}>Direct permissions</TextLink>}
              >
                <GroupPicker label="Where" placeholder="Site-wide" maw="24rem" {...where} />
                <QueryResult query={catalogue}>
                  {(known) => (
                    <Effective
                      grants={rights.permissions}
                      assignments={rights.roleAssignments}
                      catalogue={known}
                      superAdmin={user.superAdmin}
                    />
                  )}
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

interface EffectiveProps {
  grants: GrantFragment[];
  assignments: AssignmentFragment[];
  catalogue: CatalogueQuery;
  superAdmin: boolean;
}

function Effective({ grants, assignments, catalogue, superAdmin }: EffectiveProps) {
  const roles = [...assignments.map(({ role }) => role), ...(catalogue.roles ?? [])];
  const roleName = (role: string) => roles.find((each) => each.key === role)?.name ?? role;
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
                        {level ? `${levels[level]}, from` : 'from'} <TextLink href={roleHref(role)}>{roleName(role)}</TextLink>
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

/** What every account starts with. */
const basicClearance = 1;

function Clearance({ user }: { user: AccountFragment }) {
  const { level, effectiveLevel, expiresAt, homeSite } = user.clearance;
  const zone = useTimeZone();
  const form = useForm({ level: String(level), expiresAt: zone.toLocalInput(expiresAt), homeSite: homeSite ?? '' });
  const widens = Number(form.values.level) > Math.max(effectiveLevel, basicClearance);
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
      <EditForm form={form} save={save} lock={lockReason(user, 'CHANGE_RIGHTS')} loss={widens && siteWideWarning('clearance', [user])}>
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
