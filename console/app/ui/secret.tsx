import { Button, Code, CopyButton, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Question } from './confirm';
import { DoneButton, openDialog, useClose } from './dialogs';
import { useLeaveGuard } from './leaveGuard';

const notShownAgain: Question = {
  title: 'Close it for good?',
  text: 'It cannot be shown again. Make sure that you have a copy.',
  submitLabel: 'Close it',
  cancelLabel: 'Keep it open',
};

/** Shows a secret that the server returns only once. Anything but Done asks before closing it. */
export function showSecret(title: string, text: string, secret: string, preface?: ReactNode) {
  openDialog(title, <Secret text={text} secret={secret} preface={preface} />);
}

function Secret({ text, secret, preface }: { text: string; secret: string; preface?: ReactNode }) {
  useLeaveGuard(true, useClose(), notShownAgain);
  return (
    <Stack>
      {preface}
      <Text size="sm">{text}</Text>
      <Code block className="pre-wrap" fz="sm">
        {secret}
      </Code>
      <Group justify="end" gap="xs">
        <CopyButton value={secret}>
          {({ copied, copy }) => (
            <Button variant="default" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
        <DoneButton />
      </Group>
    </Stack>
  );
}
