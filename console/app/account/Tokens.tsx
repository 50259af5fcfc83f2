import { Badge, Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { assertPresent, mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { CreateToken, RevokeToken, RotateToken, TokensOf, type AccountFragment } from '../api/operations.generated';
import { useProviderChoices } from '../providers/useProviderChoices';
import { ActionButton, RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { GroupPicker } from '../ui/pickers';
import { showSecret } from '../ui/secret';
import { MutedText, QueryResult } from '../ui/states';
import { Expiry, ExpiryInput, LastUse } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { useForm } from '../ui/useForm';

function showToken(payload: { token: string } | null) {
  showSecret('The API token', 'Copy it now: it is not shown again. Send it as “Authorization: Bearer …”.', assertPresent(payload).token);
}

export function Tokens({ user }: { user: AccountFragment }) {
  const query = useData(TokensOf, { id: user.id });
  const providers = useProviderChoices(query.data?.user?.tenant);
  const create = () => openDialog('New API token', <NewToken userId={user.id} />);
  const lock = lockReason(user, 'CREATE_TOKEN');
  return (
    <Section
      title="API tokens"
      description="A token lets a program act as this account."
      actions={
        <ActionButton variant="filled" lock={lock} onClick={create}>
          New token
        </ActionButton>
      }
    >
      <QueryResult query={query}>
        {({ user: owner }) => (
          <Rows empty={owner?.apiTokens ? 'There are no tokens.' : 'This account’s tokens are not yours to see.'}>
            {(owner?.apiTokens ?? []).map(({ id, name, readOnly, requiresAs, module, provider, landingGroup, expiresAt, lastUsedAt }) => {
              const rotate = () =>
                confirm(`Rotate ${name}?`, 'It gets a new secret, and the old one stops working at once.', {
                  submitLabel: 'Rotate',
                  submit: async () => showToken((await mutate(RotateToken, { id })).rotateApiToken),
                });
              const revoke = () =>
                confirm(`Revoke ${name}?`, 'Programs that use it stop working at once.', {
                  submitLabel: 'Revoke',
                  submit: () => mutate(RevokeToken, { id }),
                });
              return (
                <Row
                  key={id}
                  end={
                    <>
                      {readOnly && <Badge color="gray">Read-only</Badge>}
                      <Expiry at={expiresAt} />
                      <RowAction rowLabel={name} lock={lock} onClick={rotate}>
                        Rotate
                      </RowAction>
                      <RowAction rowLabel={name} lock={lockReason(user, 'REVOKE_TOKEN')} onClick={revoke}>
                        Revoke
                      </RowAction>
                    </>
                  }
                >
                  {name}
                  <MutedText>
                    API token · <LastUse at={lastUsedAt} />
                    {requiresAs && ' · asks only about others'}
                    {module && ` · bound to ${module}`}
                    {provider && ` · provisions for ${providers.find(({ key }) => key === provider)?.name ?? 'a provider'}`}
                    {landingGroup && ` · SCIM users land in ${landingGroup.name}`}
                  </MutedText>
                </Row>
              );
            })}
          </Rows>
        )}
      </QueryResult>
    </Section>
  );
}

function NewToken({ userId }: { userId: string }) {
  const { data, loading } = useData(TokensOf, { id: userId });
  const modules = data?.user?.modules ?? [];
  // SCIM serves only those who administer users.
  const provisions = data?.user?.permissions.some(({ key }) => key === 'admin.users');
  const asksAboutOthers = data?.user?.permissions.some(({ key }) => key === 'admin.checkAccess');
  const providers = useProviderChoices(data?.user?.tenant);
  const zone = useTimeZone();
  const form = useForm({ name: '', readOnly: false, requiresAs: false, module: '', expiresAt: '', landingGroupId: '', providerId: '' });
  const submit = async () => {
    const { module, expiresAt, landingGroupId, providerId } = form.values;
    const input = {
      ...form.values,
      userId,
      module: module || null,
      expiresAt: zone.toExpiry(expiresAt),
      landingGroupId: landingGroupId || null,
      providerId: providerId || null,
    };
    showToken((await mutate(CreateToken, { input })).createApiToken);
  };
  return (
    <DialogForm form={form} submitLabel="Create token" submit={submit}>
      <TextInput label="Name" required data-autofocus {...form.text('name', { hint: 'What it is for.' })} />
      <ExpiryInput {...form.text('expiresAt')} />
      <NativeSelect
        label="Module"
        aria-busy={loading}
        data={[{ value: '', label: 'Any' }, ...modules.map(({ key, name }) => ({ value: key, label: name }))]}
        {...form.text('module', { hint: 'It works only while the account can access this module.' })}
      />
      {provisions && (
        <GroupPicker
          label="Landing group"
          {...form.pick('landingGroupId', { hint: 'Where SCIM puts users who have no other group. Leave it empty for the default group.' })}
        />
      )}
      {provisions && providers.length > 0 && (
        <NativeSelect
          label="Provider"
          data={[{ value: '', label: 'None' }, ...providers.map(({ id, name }) => ({ value: id, label: name }))]}
          {...form.text('providerId', { hint: 'The accounts that SCIM makes with this token sign in through it.' })}
        />
      )}
      <Checkbox label="Read-only" {...form.check('readOnly')} />
      {asksAboutOthers && (
        <Checkbox
          label="Its checks must name a user"
          {...form.check('requiresAs', {
            hint: 'For a back end: a check that leaves out “as” fails, and is not answered for this account.',
          })}
        />
      )}
    </DialogForm>
  );
}
