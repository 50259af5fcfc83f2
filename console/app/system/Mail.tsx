import { Badge, SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { mutate } from '../api/client';
import { useData, useList } from '../api/data';
import { lockReason } from '../api/locks';
import { Preview, ResetTemplate, Templates, UpdateTemplate, type MailKind, type TemplatesQuery } from '../api/operations.generated';
import { humanize } from '../labels';
import { useViewer } from '../session';
import { ActionButton } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { EditForm } from '../ui/forms';
import { ItemLoader, Page, Section, TextLink } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { ErrorAlert, MutedText, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';
import { Outbox } from './Outbox';

const descriptions: Record<MailKind, string> = {
  WELCOME: 'An account is ready.',
  WELCOME_PENDING_APPROVAL: 'A registration now waits for approval.',
  APPROVAL_REQUEST: 'To those who may approve a registration.',
  APPROVED: 'A registration was approved.',
  REJECTED: 'A registration was turned down.',
  ACTIVATION: 'An address needs confirming.',
  PASSWORD_RECOVERY: 'Somebody asked for a new password.',
  EMAIL_CHANGE: 'A new address needs confirming.',
  EMAIL_CHANGED: 'To the old address, once it is replaced.',
  BANNED: 'An account was banned.',
  DELETED: 'An account was deleted.',
  ALREADY_REGISTERED: 'Somebody tried to register with the address of an account.',
  JOIN_REQUEST: 'To a group’s managers, when somebody asks to join it.',
  JOIN_APPROVED: 'A request to join a group was approved.',
  JOIN_DECLINED: 'A request to join a group was declined.',
  GROUP_INVITATION: 'Somebody was invited into a group.',
  INVITATION: 'An address was invited into a group, with a link.',
};

export function MailTemplates() {
  return (
    <Page title="Mail" description="Where mail goes, and the text of each that the server sends.">
      <Outbox />
      <Section title="Templates">
        <QueryResult query={useData(Templates, {})}>
          {({ mailTemplates }) => (
            <Rows empty="There are no templates.">
              {(mailTemplates ?? []).map(({ kind, customised }) => (
                <Row key={kind} end={customised && <Badge>Your own text</Badge>}>
                  <TextLink href={`/mail/${kind.toLowerCase()}`}>{humanize(kind)}</TextLink>
                  <MutedText>{descriptions[kind]}</MutedText>
                </Row>
              ))}
            </Rows>
          )}
        </QueryResult>
      </Section>
    </Page>
  );
}

export function TemplatePage({ id }: { id: string }) {
  return (
    <ItemLoader
      query={useData(Templates, {})}
      pick={(data) => data.mailTemplates?.find(({ kind }) => kind.toLowerCase() === id)}
      noun="template"
    >
      {(template) => <Editor {...template} />}
    </ItemLoader>
  );
}

function Editor({ kind, subject, body, variables, customised }: NonNullable<TemplatesQuery['mailTemplates']>[number]) {
  const form = useForm({ subject, body });
  const lock = lockReason(useViewer(), 'EDIT_SYSTEM');
  const [draftSubject] = useDebouncedValue(form.values.subject, 250);
  const [draftBody] = useDebouncedValue(form.values.body, 250);
  const preview = useList(Preview, { kind, subject: draftSubject, body: draftBody });
  const reset = () =>
    confirm('Put the built-in text back?', 'Your own text is lost.', {
      submitLabel: 'Put it back',
      submit: () => mutate(ResetTemplate, { kind }).then(form.discard),
    });
  return (
    <Page
      title={humanize(kind)}
      breadcrumbs={[['Mail', '/mail']]}
      description={descriptions[kind]}
      actions={
        customised && (
          <ActionButton lock={lock} onClick={reset}>
            Use the built-in text
          </ActionButton>
        )
      }
    >
      <SimpleGrid cols={{ base: 1, lg: 2 }}>
        <Section title="Template">
          <EditForm form={form} lock={lock} save={() => mutate(UpdateTemplate, { kind, ...form.values })}>
            <TextInput label="Subject" required {...form.text('subject')} />
            <Textarea
              label="Body"
              required
              rows={12}
              resize="vertical"
              {...form.text('body', {
                hint: `Both can use ${variables.map((name) => `{{${name}}}`).join(', ')}. Any link is added below the text.`,
              })}
            />
          </EditForm>
        </Section>
        <Section title="Preview" description="With sample values.">
          {preview.failure ? (
            <ErrorAlert>{preview.failure.message}</ErrorAlert>
          ) : (
            <QueryResult query={preview}>
              {({ previewMailTemplate: mail }) => (
                <div className="shaded pre-wrap">
                  <Text size="sm" fw={650} my="xs">
                    {mail?.subject}
                  </Text>
                  {mail?.body}
                </div>
              )}
            </QueryResult>
          )}
        </Section>
      </SimpleGrid>
    </Page>
  );
}
