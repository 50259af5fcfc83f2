import { Badge, Text } from '@mantine/core';
import { describeCause, describeRefusal } from '../api/refusals';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { MutedText } from '../ui/states';
import { DateTime } from '../ui/time';
import type { ProviderProps } from './owner';

/** What went wrong, and its cause as it came. The message is the one for whoever signs in, so a known cause says more. */
export function Problem({ message, detail }: { message: string; detail?: string | null }) {
  return (
    <>
      {describeCause(detail ?? '') ?? describeRefusal({ message })}
      {detail && (
        <Text size="xs" className="pre-wrap">
          Cause: {detail}
        </Text>
      )}
    </>
  );
}

export function Failures({ provider: { failures } }: Pick<ProviderProps, 'provider'>) {
  return (
    <Section title="Recent failures" description="What the provider has refused or got wrong in the last 30 days.">
      <Rows empty="Nothing has gone wrong.">
        {failures.map(({ at, count, person, message, detail }) => (
          <Row key={JSON.stringify([at, person, message, detail])} end={count > 1 && <Badge color="red">{count} times</Badge>}>
            <Problem message={message} detail={detail} />
            <MutedText>
              <DateTime at={at} />
              {person && ` · ${person}`}
            </MutedText>
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
