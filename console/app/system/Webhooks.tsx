import { Badge, TextInput } from '@mantine/core';
import { assertPresent, mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason, type LockReason } from '../api/locks';
import {
  CreateWebhook,
  DeleteWebhook,
  PingWebhook,
  RotateWebhookSecret,
  UpdateWebhook,
  WebhookList,
  WebhookOf,
  type WebhookDetailsFragment,
} from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { useViewer } from '../session';
import { ActionButton, ActionMenu } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { openDialog } from '../ui/dialogs';
import { DialogForm, EditForm } from '../ui/forms';
import { ItemLoader, Page, Panel, Section, Tabs, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { leaveDeleted, navigate } from '../ui/navigation';
import { showSecret } from '../ui/secret';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { runWithToast } from '../ui/toasts';
import { useForm, type FormState } from '../ui/useForm';
import { Deliveries } from './Deliveries';

const showSigningSecret = (secret: string) =>
  showSecret('The signing secret', 'Copy it now: it is not shown again. The receiver checks signatures with it.', secret);

function StatusBadge({ active, health: { retrying } }: WebhookDetailsFragment) {
  if (!active) return <Badge color="gray">Paused</Badge>;
  return retrying > 0 ? <Badge color="yellow">{retrying} being retried</Badge> : <Badge color="green">Active</Badge>;
}

function Trouble({ health: { failingSince, lastError } }: WebhookDetailsFragment) {
  if (!failingSince) return null;
  return (
    <MutedText>
      Failing since <DateTime at={failingSince} />. {lastError && describeRefusal({ message: lastError })}
    </MutedText>
  );
}

export function Webhooks() {
  const lock = lockReason(useViewer(), 'EDIT_WEBHOOKS');
  return (
    <Page
      title="Webhooks"
      description="Addresses that are told of every change, by signed messages."
      actions={
        <ActionButton variant="filled" lock={lock} onClick={() => openDialog('New webhook', <NewWebhook />)}>
          New webhook
        </ActionButton>
      }
    >
      <Panel>
        <QueryResult query={useData(WebhookList, {})}>
          {({ webhooks }) => (
            <Rows empty="There are no webhooks yet.">
              {(webhooks ?? []).map((hook) => (
                <Row
                  key={hook.id}
                  end={
                    <>
                      {hook.health.failed > 0 && <Badge color="red">{hook.health.failed} failed</Badge>}
                      <StatusBadge {...hook} />
                    </>
                  }
                >
                  <TextLink href={`/webhooks/${hook.id}`}>{hook.description ?? hook.url}</TextLink>
                  <MutedText>{hook.description && hook.url}</MutedText>
                  <Trouble {...hook} />
                </Row>
              ))}
            </Rows>
          )}
        </QueryResult>
      </Panel>
    </Page>
  );
}

type WebhookForm = FormState<{ url: string; description: string; actions: string }>;

const parseActions = (text?: string) => text?.split(/[\s,]+/).filter(Boolean);

function WebhookFields({ form }: { form: WebhookForm }) {
  return (
    <>
      <TextInput label="Address" inputMode="url" required data-autofocus {...form.text('url', { hint: 'Where messages are posted.' })} />
      <TextInput label="Description" {...form.text('description')} />
      <TextInput label="Actions" placeholder="All" {...form.text('actions', { hint: 'Only these, such as: createUser, deleteUser.' })} />
    </>
  );
}

function NewWebhook() {
  const form = useForm({ url: '', description: '', actions: '' });
  const submit = async () => {
    const { secret, webhook } = assertPresent(
      (await mutate(CreateWebhook, { input: { ...form.values, actions: parseActions(form.values.actions) } })).createWebhook,
    );
    navigate(`/webhooks/${webhook.id}`);
    showSigningSecret(secret);
  };
  return (
    <DialogForm form={form} submitLabel="Create webhook" submit={submit}>
      <WebhookFields form={form} />
    </DialogForm>
  );
}

export function WebhookPage({ id, tab }: { id: string; tab?: string }) {
  const lock = lockReason(useViewer(), 'EDIT_WEBHOOKS');
  const rotate = () =>
    confirm('Replace the secret?', 'For 24 hours, messages are signed with both, so that the receiver can change over.', {
      submitLabel: 'Replace',
      submit: async () => showSigningSecret(assertPresent((await mutate(RotateWebhookSecret, { id })).rotateWebhookSecret).secret),
    });
  const remove = () =>
    confirm('Delete this webhook?', 'Its deliveries go with it. This cannot be undone.', {
      submitLabel: 'Delete',
      submit: () => mutate(DeleteWebhook, { id }).then(() => leaveDeleted('/webhooks')),
    });
  return (
    <ItemLoader query={useData(WebhookOf, { id })} pick={(data) => data.webhook} noun="webhook">
      {(hook) => (
        <Page
          title={hook.description ?? 'Webhook'}
          breadcrumbs={[['Webhooks', '/webhooks']]}
          description={hook.url}
          badges={<StatusBadge {...hook} />}
          actions={
            <>
              <ActionButton lock={lock} onClick={() => runWithToast(() => mutate(PingWebhook, { id }), 'A ping is queued.')}>
                Send a ping
              </ActionButton>
              <ActionMenu
                choices={[
                  {
                    label: hook.active ? 'Pause' : 'Resume',
                    lock,
                    run: () => runWithToast(() => mutate(UpdateWebhook, { id, input: { active: !hook.active } })),
                  },
                  { label: 'Replace the secret', lock, run: rotate },
                  { label: 'Delete', lock, danger: true, run: remove },
                ]}
              />
            </>
          }
        >
          <Trouble {...hook} />
          {hook.previousSecretUntil && (
            <MutedText>
              Messages are also signed with the previous secret, which ends: <DateTime at={hook.previousSecretUntil} />
            </MutedText>
          )}
          <Tabs
            base={`/webhooks/${id}`}
            current={tab}
            tabs={[
              { path: '', label: 'Deliveries', body: <Deliveries id={id} lock={lock} /> },
              { path: 'settings', label: 'Settings', body: <Settings hook={hook} lock={lock} /> },
            ]}
          />
        </Page>
      )}
    </ItemLoader>
  );
}

function Settings({ hook: { id, url, description, actions }, lock }: { hook: WebhookDetailsFragment; lock: LockReason }) {
  const form = useForm({ url, description: description ?? '', actions: actions.join(', ') });
  return (
    <Section title="Settings">
      <EditForm
        form={form}
        lock={lock}
        save={() => mutate(UpdateWebhook, { id, input: { ...form.changed, actions: parseActions(form.changed.actions) } })}
      >
        <WebhookFields form={form} />
      </EditForm>
    </Section>
  );
}
