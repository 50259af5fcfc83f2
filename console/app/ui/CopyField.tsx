import { Button, Code, CopyButton, Group, Text } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { MutedText } from './states';

/** A value to enter somewhere else. Its children are a hint. */
export function CopyField({ label, value, children }: { label: string; value: string; children?: ReactNode }) {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id}>
      <Text id={id} size="sm" fw={500}>
        {label}
      </Text>
      <Group gap="xs" wrap="nowrap" my={2}>
        <Code fz="sm" px="xs" py={6} flex={1} miw={0} style={{ userSelect: 'all' }}>
          {value}
        </Code>
        <CopyButton value={value}>
          {({ copied, copy }) => (
            <Button variant="default" size="xs" flex="none" aria-describedby={id} onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
      </Group>
      {children && <MutedText>{children}</MutedText>}
    </div>
  );
}
