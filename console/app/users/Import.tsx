import { Alert, Button, Checkbox, Group, List, NativeSelect, Progress, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { assertPresent, Failure, mutate } from '../api/client';
import { useList, usePolling } from '../api/data';
import { lockReason } from '../api/locks';
import { ImportJob, ImportUsers, type DateOrder, type ImportJobQuery } from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { asKeyOf, optionsOf, pluralize } from '../labels';
import { useViewer } from '../session';
import { ActionButton, Submit } from '../ui/buttons';
import { FileField } from '../ui/FileField';
import { Form } from '../ui/forms';
import { DescriptionList, Page, Section } from '../ui/layout';
import { DataTable } from '../ui/lists';
import { setParams, useParams } from '../ui/searchParams';
import { MailWarning } from '../ui/mail';
import { Empty, LockNote, QueryResult } from '../ui/states';
import { useForm } from '../ui/useForm';

const problemsPerPage = 50;
const dateOrders: Record<DateOrder, string> = { DAY_FIRST: 'The first of February', MONTH_FIRST: 'The second of January' };

export function Import() {
  const lock = lockReason(useViewer(), 'IMPORT_USERS');
  const { job } = useParams();
  const [file, setFile] = useState<File>();
  // Keep the options after a run, since the real import follows the dry run.
  const [choices, setChoices] = useState({ file: '', createGroups: false, sendMail: false, encoding: '', sheet: '', dateOrder: '' });
  const form = useForm(choices);
  const start = async (dryRun: boolean) => {
    if (!file) throw new Failure('Choose a file.', { field: 'file' });
    // A browser will not send a file that was saved again since it was chosen, and gives no reason.
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => {
        throw new Failure('The file has changed. Choose it again.', { field: 'file' });
      });
    const { createGroups, sendMail, encoding, sheet, dateOrder } = form.values;
    const options = { createGroups, sendMail, encoding: encoding || null, sheet: sheet || null, dateOrder: asKeyOf(dateOrders, dateOrder) };
    const { id } = assertPresent((await mutate(ImportUsers, { file, dryRun, ...options })).importUsers);
    setChoices(form.values);
    setParams({ job: id, skip: '' });
  };
  return (
    <Page
      title="Import users"
      breadcrumbs={[['Users', '/users']]}
      description="All rows are stored, or none. Rows match accounts by login, and an empty cell changes nothing."
    >
      <Section title="The file">
        {lock ? (
          <LockNote>{lock}</LockNote>
        ) : (
          <Form
            form={form}
            submit={() => start(true)}
            buttons={
              <Group gap="xs">
                <Submit busy={form.busy}>Dry run</Submit>
                <ActionButton onClick={() => form.attempt(() => start(false))}>Import</ActionButton>
              </Group>
            }
          >
            <FileField
              label="CSV, TSV, Excel or LDIF file"
              accept=".csv,.tsv,.txt,.xlsx,.ldif"
              description={
                'Columns such as login, email, first name, last name, groups (Sales/North|Support), roles and profile. ' +
                'An export shows them all.'
              }
              error={form.errorAt('file')}
              file={file}
              onChoose={(chosen) => {
                setFile(chosen);
                form.set('file', chosen.name);
                setParams({ job: '', skip: '' });
              }}
            />
            <div className="fields">
              <Checkbox label="Create missing groups" {...form.check('createGroups')} />
              <Checkbox label="Send mail, such as invitations" {...form.check('sendMail')} />
              {form.values.sendMail && <MailWarning />}
            </div>
            <div className="filters">
              <NativeSelect
                label="01/02/2030 means"
                data={[{ value: '', label: 'Do not guess' }, ...optionsOf(dateOrders)]}
                {...form.text('dateOrder')}
              />
              <TextInput label="Worksheet" placeholder="Automatic" {...form.text('sheet')} />
              <TextInput label="Encoding" placeholder="Automatic" {...form.text('encoding')} />
            </div>
          </Form>
        )}
      </Section>
      {job && <Job key={job} id={job} />}
    </Page>
  );
}

function Job({ id }: { id: string }) {
  const offset = Math.max(0, Math.trunc(Number(useParams().skip))) || 0;
  const query = useList(ImportJob, { id, first: problemsPerPage, offset });
  const job = query.data?.importJob;
  usePolling(job && !job.report ? 500 : null);
  return (
    <Section title="Report">
      <QueryResult query={query}>
        {() => {
          if (!job) return <Empty>There is no such import. A report is kept for a day.</Empty>;
          if (job.report) return <Report report={job.report} offset={offset} />;
          return (
            <div aria-busy>
              <Progress value={job.rowsTotal ? (100 * job.rowsDone) / job.rowsTotal : 0} aria-label="Progress" mb="xs" />
              {job.rowsTotal === null ? 'Reading the file…' : `${job.rowsDone.toLocaleString('en')} of ${pluralize(job.rowsTotal, 'row')}`}
            </div>
          );
        }}
      </QueryResult>
    </Section>
  );
}

function Report({ report, offset }: { report: NonNullable<NonNullable<ImportJobQuery['importJob']>['report']>; offset: number }) {
  const { applied, created, updated, unchanged, problemCount, problems, notes } = report;
  const successMessage = applied ? 'The file is imported.' : 'The dry run found no problems. Nothing is stored until you press Import.';
  const moveOffset = (by: number) => setParams({ skip: String(Math.max(0, offset + by)) });
  return (
    <>
      <Alert color={problemCount ? 'red' : 'green'}>
        {problemCount ? `Nothing was stored, because of ${pluralize(problemCount, 'problem')}.` : successMessage}
      </Alert>
      <DescriptionList
        items={{ [applied ? 'Created' : 'To create']: created, [applied ? 'Updated' : 'To update']: updated, Unchanged: unchanged }}
      />
      {notes.length > 0 && (
        <List size="sm" aria-label="Notes">
          {notes.map((note, at) => (
            <List.Item key={at}>{note}</List.Item>
          ))}
        </List>
      )}
      {problemCount > 0 && (
        <DataTable
          label="Problems"
          rows={problems.map((each, at) => ({ ...each, at }))}
          rowKey={({ at }) => String(at)}
          empty="There are no more problems."
          columns={[
            { title: 'Line', tight: true, cell: ({ line }) => line || '—' },
            { title: 'Column', cell: ({ column }) => column ?? '—' },
            { title: 'Problem', cell: ({ problem }) => describeRefusal(problem) },
          ]}
        />
      )}
      {problemCount > problemsPerPage && (
        <Group gap="xs">
          <Text size="sm" c="dimmed" mr="auto">
            {offset + 1} to {offset + problems.length} of {problemCount}
          </Text>
          <Button variant="default" size="xs" disabled={offset === 0} onClick={() => moveOffset(-problemsPerPage)}>
            Previous
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={offset + problemsPerPage >= problemCount}
            onClick={() => moveOffset(problemsPerPage)}
          >
            Next
          </Button>
        </Group>
      )}
    </>
  );
}
