import { Badge, NativeSelect } from '@mantine/core';
import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import {
  AccessOf,
  ClearProfile,
  SetModuleAccess,
  SetProfile,
  type AccessOfQuery,
  type AccountFragment,
  type ModuleAccess as Override,
} from '../api/operations.generated';
import { optionsOf } from '../labels';
import { EditForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { ProfileSelect } from '../ui/pickers';
import { LockNote, MutedText, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';

const overrides: Record<Override, string> = { INHERIT: 'As the profile', ALLOW: 'Always allow', DENY: 'Deny' };

interface AccessProps {
  user: AccountFragment;
  access: NonNullable<AccessOfQuery['user']>;
}

export function ModuleAccess({ user }: { user: AccountFragment }) {
  return (
    <QueryResult query={useData(AccessOf, { id: user.id })}>
      {({ user: access, modules }) =>
        access && (
          <>
            <Profile user={user} access={access} />
            <Overrides user={user} access={access} modules={modules ?? []} />
          </>
        )
      }
    </QueryResult>
  );
}

function Profile({ user, access }: AccessProps) {
  const form = useForm({ profileId: access.profile?.id ?? '' });
  const save = () =>
    form.values.profileId ? mutate(SetProfile, { userId: user.id, ...form.values }) : mutate(ClearProfile, { userId: user.id });
  return (
    <Section title="Profile" description="A profile gives a set of modules, and settings for them.">
      <EditForm form={form} save={save} lock={lockReason(user, 'CHANGE_RIGHTS')}>
        <ProfileSelect aria-label="Their profile" emptyLabel="None" disableUnassignable maw="24rem" {...form.text('profileId')} />
      </EditForm>
    </Section>
  );
}

function Overrides({ user, access, modules }: AccessProps & { modules: NonNullable<AccessOfQuery['modules']> }) {
  const overrideOf = (key: string): Override => {
    const found = access.moduleOverrides.find(({ module }) => module.key === key);
    return found ? (found.allowed ? 'ALLOW' : 'DENY') : 'INHERIT';
  };
  const form = useForm<Record<string, string>>(Object.fromEntries(modules.map(({ key }) => [key, overrideOf(key)])));
  const save = async () => {
    for (const [module, next] of Object.entries(form.changed))
      await mutate(SetModuleAccess, { userId: user.id, module, access: next as Override });
  };
  const formLock = lockReason(user, 'CHANGE_RIGHTS');
  return (
    <Section title="Access to modules" description="What they can open now, and exceptions to their profile.">
      <EditForm form={form} save={save} lock={formLock}>
        <Rows empty="There are no modules.">
          {modules.map((module) => {
            const { key, name } = module;
            const open = access.modules.some((each) => each.key === key);
            const assignLock = formLock ? undefined : lockReason(module, 'ASSIGN');
            // What a tenant has bought, its administrators can deny and allow again, but not hand on.
            const bought = access.tenant?.profile?.modules.some((each) => each.key === key);
            const lock = bought && overrideOf(key) !== 'ALLOW' ? undefined : assignLock;
            return (
              <Row
                key={key}
                end={
                  <>
                    <Badge color={open ? 'green' : 'gray'}>{open ? 'Has access' : 'No access'}</Badge>
                    <NativeSelect
                      size="xs"
                      aria-label={`Exception for ${name}`}
                      data={optionsOf(overrides).map((option) => ({ ...option, disabled: option.value === 'ALLOW' && !!assignLock }))}
                      {...form.text(key)}
                      disabled={!!lock}
                    />
                  </>
                }
              >
                {name}
                {access.profile?.modules.some((each) => each.key === key) && <MutedText>In the profile {access.profile.name}.</MutedText>}
                {bought && <MutedText>In the tenant’s profile.</MutedText>}
                {lock && <LockNote>{lock}</LockNote>}
              </Row>
            );
          })}
        </Rows>
      </EditForm>
    </Section>
  );
}
