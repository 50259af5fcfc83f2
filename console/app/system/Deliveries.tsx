import { Badge, Code, Group, NativeSelect, Stack } from '@mantine/core';
import { mutate } from '../api/client';
import { useList, usePolling } from '../api/data';
import { stringifyJson } from '../api/json';
import type { LockReason } from '../api/locks';
import { DeliveriesOf, Redeliver, type WebhookDeliveryState } from '../api/operations.generated';
import { describeRefusal } from '../api/refusals';
import { asKeyOf, optionsOf, pluralize } from '../labels';
import { RowAction } from '../ui/buttons';
import { DoneButton, openDialog } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { filterBy, Pager, pageSize, Row, Rows } from '../ui/lists';
import { useParams } from '../ui/searchParams';
import { MutedText, QueryResult } from '../ui/states';
import { DateTime } from '../ui/time';
import { runWithToast } from '../ui/toasts';

const states: Record<WebhookDeliveryState, string> = { PENDING: 'Pending', DELIVERED: 'Delivered', FAILED: 'Failed' };
const colours: Record<WebhookDeliveryState, string> = { PENDING: 'yellow', DELIVERED: 'green', FAILED: 'red' };

function showMessage(messageId: string, payload: unknown) {
  openDialog(
    'The message',
    <Stack>
      <MutedText>webhook-id: {messageId}</MutedText>
      <Code block className="pre-wrap">
        {stringifyJson(payload, 2)}
      </Code>
      <Group justify="end">
        <DoneButton />
      </Group>
    </Stack>,
  );
}

export function Deliveries({ id, lock }: { id: string; lock: LockReason }) {
  const params = useParams();
  const query = useList(DeliveriesOf, { id, state: asKeyOf(states, params.state), first: pageSize, after: params.after });
  // Delivery attempts emit no change event, so poll.
  usePolling(3000);
  return (
    <Section
      title="Deliveries"
      description="The last 30 days, and all that are pending."
      actions={
        <NativeSelect aria-label="State" data={[{ value: '', label: 'All' }, ...optionsOf(states)]} {...filterBy('state', params.state)} />
      }
    >
      <QueryResult query={query}>
        {({ webhook }) =>
          webhook && (
            <>
              <Rows empty="There are no such deliveries.">
                {webhook.deliveries.nodes.map(
                  ({ id: deliveryId, messageId, action, payload, at, state, attempts, lastStatus, lastError, nextAttemptAt }) => (
                    <Row
                      key={deliveryId}
                      end={
                        <>
                          <Badge color={colours[state]}>{states[state]}</Badge>
                          <RowAction rowLabel={action} onClick={() => showMessage(messageId, payload)}>
                            Show
                          </RowAction>
                          <RowAction
                            rowLabel={action}
                            lock={lock}
                            onClick={() => runWithToast(() => mutate(Redeliver, { deliveryId }), 'It is queued again.')}
                          >
                            Send again
                          </RowAction>
                        </>
                      }
                    >
                      {action}
                      <MutedText>
                        <DateTime at={at} /> · {pluralize(attempts, 'attempt')}
                        {lastStatus && ` · HTTP ${lastStatus}`}
                        {nextAttemptAt && (
                          <>
                            {' '}
                            · next <DateTime at={nextAttemptAt} />
                          </>
                        )}
                      </MutedText>
                      <MutedText>{lastError && describeRefusal({ message: lastError })}</MutedText>
                    </Row>
                  ),
                )}
              </Rows>
              <Pager {...webhook.deliveries} noun={['delivery', 'deliveries']} />
            </>
          )
        }
      </QueryResult>
    </Section>
  );
}
