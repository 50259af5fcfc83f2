import { Badge } from '@mantine/core';
import { mutate } from '../api/client';
import { useList, usePolling } from '../api/data';
import { DiscardMail, RetryMail, UndeliveredMail, type UndeliveredMailQuery } from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { pluralize } from '../labels';
import { RowAction } from '../ui/buttons';
import { confirm } from '../ui/confirm';
import { Section } from '../ui/layout';
import { Pager, pageSize, Row, Rows } from '../ui/lists';
import { MailWarning } from '../ui/mail';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { runWithToast } from '../ui/toasts';

/** Says where mail goes, and lists what has not arrived there. */
export function Outbox() {
  const query = useList(UndeliveredMail, { first: pageSize, after: useParams().after });
  // Attempts emit no change event, so poll.
  usePolling(3000);
  return (
    <Section title="Undelivered mail">
      <QueryResult query={query}>
        {({ outbox: { transport, destination, undelivered } }) => (
          <>
            {transport === 'SMTP' ? <MutedText>Mail is sent through {destination}.</MutedText> : <MailWarning />}
            <Rows empty={undelivered ? 'No mail has failed.' : 'Listing it takes the right to manage all groups.'}>
              {undelivered?.nodes.map((mail) => <MailRow key={mail.id} {...mail} />) ?? []}
            </Rows>
            {undelivered && <Pager {...undelivered} noun={['mail']} />}
          </>
        )}
      </QueryResult>
    </Section>
  );
}

type QueuedMail = NonNullable<UndeliveredMailQuery['outbox']['undelivered']>['nodes'][number];

function MailRow({ id, to, subject, createdAt, attempts, lastError, nextAttemptAt }: QueuedMail) {
  const discard = () =>
    confirm(`Discard the mail to ${to}?`, 'It is never sent.', { submitLabel: 'Discard', submit: () => mutate(DiscardMail, { id }) });
  return (
    <Row
      end={
        <>
          {nextAttemptAt ? <Badge color="yellow">Will be retried</Badge> : <Badge color="red">Given up</Badge>}
          <RowAction rowLabel={to} onClick={() => runWithToast(() => mutate(RetryMail, { id }), 'It is being tried again.')}>
            Try again
          </RowAction>
          <RowAction rowLabel={to} onClick={discard}>
            Discard
          </RowAction>
        </>
      }
    >
      {to}
      <MutedText>
        {subject} · <DateTime at={createdAt} /> · {pluralize(attempts, 'attempt')}
      </MutedText>
      <MutedText>{lastError && describeRefusal({ message: lastError })}</MutedText>
    </Row>
  );
}
