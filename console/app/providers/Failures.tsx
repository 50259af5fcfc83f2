import { Badge } from '@mantine/core';
import { describeRefusal } from '../api/refusals';
import { Section } from '../ui/layout';
import { Row, Rows } from '../ui/lists';
import { MutedText } from '../ui/states';
import { DateTime } from '../ui/time';
import type { ProviderProps } from './owner';

/** What went wrong in words, and for the provider's administrator its cause as it came. */
export function Problem({ message, detail }: { message: string; detail?: string | null }) {
  return (
    <>
      {describeRefusal({ message })}
      {detail && (
        <details>
          <summary>Technical cause</summary>
          <span className="pre-wrap">{detail}</span>
        </details>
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
