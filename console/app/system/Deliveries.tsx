import { Badge, Code, Group, NativeSelect, Stack } from '@mantine/core';
import { change } from '../api/client';
import { useData, usePolling } from '../api/data';
import type { Lock } from '../api/locks';
import { DeliveriesOf, Redeliver, type WebhookDeliveryState } from '../api/operations.generated';
import { counted, keyIn, optionsOf } from '../labels';
import { RowAction } from '../ui/buttons';
import { DoneButton, openDialog } from '../ui/dialogs';
import { Section } from '../ui/layout';
import { filterBy, Pager, pageSize, Row, Rows } from '../ui/lists';
import { useParams } from '../ui/searchParams';
import { Loaded, Quiet } from '../ui/states';
import { When } from '../ui/time';
import { perform } from '../ui/toasts';

const states: Record<WebhookDeliveryState, string> = { PENDING: 'Pending', DELIVERED: 'Delivered', FAILED: 'Failed' };
const colours: Record<WebhookDeliveryState, string> = { PENDING: 'yellow', DELIVERED: 'green', FAILED: 'red' };

function showMessage(messageId: string, payload: unknown) {
  openDialog(
    'The message',
    <Stack>
      <Quiet>webhook-id: {messageId}</Quiet>
      <Code block className="as-typed">
        {JSON.stringify(payload, null, 2)}
      </Code>
      <Group justify="end">
        <DoneButton />
      </Group>
    </Stack>,
  );
}

export function Deliveries({ id, lock }: { id: string; lock: Lock }) {
  const params = useParams();
  const query = useData(DeliveriesOf, { id, state: keyIn(states, params.state), first: pageSize, after: params.after });
  // An attempt is no change to the directory, so no event tells of it.
  usePolling(3000);
  return (
    <Section
      title="Deliveries"
      about="The last 30 days, and all that are pending."
      actions={
        <NativeSelect aria-label="State" data={[{ value: '', label: 'All' }, ...optionsOf(states)]} {...filterBy('state', params.state)} />
      }
    >
      <Loaded query={query}>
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
                          <RowAction on={action} onClick={() => showMessage(messageId, payload)}>
                            Show
                          </RowAction>
                          <RowAction
                            on={action}
                            lock={lock}
                            onClick={() => perform(() => change(Redeliver, { deliveryId }), 'It is queued again.')}
                          >
                            Send again
                          </RowAction>
                        </>
                      }
                    >
                      {action}
                      <Quiet>
                        <When at={at} /> · {counted(attempts, 'attempt')}
                        {lastStatus && ` · HTTP ${lastStatus}`}
                        {nextAttemptAt && (
                          <>
                            {' '}
                            · next <When at={nextAttemptAt} />
                          </>
                        )}
                      </Quiet>
                      <Quiet>{lastError}</Quiet>
                    </Row>
                  ),
                )}
              </Rows>
              <Pager {...webhook.deliveries} of={['delivery', 'deliveries']} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
