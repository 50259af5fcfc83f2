import { Badge, SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { change } from '../api/client';
import { useData } from '../api/data';
import { lockOn } from '../api/locks';
import { Preview, ResetTemplate, Templates, UpdateTemplate, type MailKind, type TemplatesQuery } from '../api/operations.generated';
import { spelledOut } from '../labels';
import { useViewer } from '../session';
import { Action } from '../ui/buttons';
import { confirm } from '../ui/dialogs';
import { EditForm } from '../ui/forms';
import { Found, Page, Panel, Section, To } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { Loaded, Problem, Quiet } from '../ui/states';
import { useForm } from '../ui/useForm';

const occasions: Record<MailKind, string> = {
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
};

export function MailTemplates() {
  return (
    <Page title="Mail" about="The text of each mail that the server sends.">
      <Panel>
        <Loaded query={useData(Templates, {})}>
          {({ mailTemplates }) => (
            <Rows empty="There are no templates.">
              {(mailTemplates ?? []).map(({ kind, customised }) => (
                <Row key={kind} end={customised && <Badge>Your own text</Badge>}>
                  <To href={`/mail/${kind.toLowerCase()}`}>{spelledOut(kind)}</To>
                  <Quiet>{occasions[kind]}</Quiet>
                </Row>
              ))}
            </Rows>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}

export function TemplatePage({ id }: { id: string }) {
  return (
    <Found
      query={useData(Templates, {})}
      pick={(data) => data.mailTemplates?.find(({ kind }) => kind.toLowerCase() === id)}
      what="template"
    >
      {(template) => <Editor {...template} />}
    </Found>
  );
}

function Editor({ kind, subject, body, variables, customised }: NonNullable<TemplatesQuery['mailTemplates']>[number]) {
  const form = useForm({ subject, body });
  const lock = lockOn(useViewer(), 'EDIT_SYSTEM');
  const [draftSubject] = useDebouncedValue(form.values.subject, 250);
  const [draftBody] = useDebouncedValue(form.values.body, 250);
  const preview = useData(Preview, { kind, subject: draftSubject, body: draftBody });
  const reset = () =>
    confirm('Put the built-in text back?', 'Your own text is lost.', {
      verb: 'Put it back',
      submit: () => change(ResetTemplate, { kind }).then(form.discard),
    });
  return (
    <Page
      title={spelledOut(kind)}
      above={[['Mail', '/mail']]}
      about={occasions[kind]}
      actions={
        customised && (
          <Action lock={lock} onClick={reset}>
            Use the built-in text
          </Action>
        )
      }
    >
      <SimpleGrid cols={{ base: 1, lg: 2 }}>
        <Section title="Template">
          <EditForm form={form} lock={lock} save={() => change(UpdateTemplate, { kind, ...form.values })}>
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
        <Section title="Preview" about="With sample values.">
          {preview.failure ? (
            <Problem>{preview.failure.message}</Problem>
          ) : (
            <Loaded query={preview}>
              {({ previewMailTemplate: mail }) => (
                <div className="band as-typed">
                  <Text size="sm" fw={650} my="xs">
                    {mail?.subject}
                  </Text>
                  {mail?.body}
                </div>
              )}
            </Loaded>
          )}
        </Section>
      </SimpleGrid>
    </Page>
  );
}
