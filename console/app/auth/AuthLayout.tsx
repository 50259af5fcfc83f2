import { Anchor, Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import icon from '../icon.svg';
import { served } from '../serverMeta';
import { useSite } from '../session';
import { Problem } from '../ui/states';
import { useTitle } from '../ui/title';

/** The frame of the pages that need no sign-in. */
export function Doorway({ title, about, below, children }: { title: string; about?: string; below?: ReactNode; children?: ReactNode }) {
  useTitle(title);
  return (
    <Stack component="main" maw="27rem" mx="auto" px="md" pt="10vh" pb="xl">
      <Group justify="center" gap="xs" wrap="nowrap">
        <img src={icon} alt="" width={32} height={32} />
        <Text fw={650} size="lg">
          {useSite().siteName}
        </Text>
      </Group>
      <Stack className="panel" p="xl">
        <div aria-live="polite">
          <Title order={1} size="1.35rem">
            {title}
          </Title>
          {about && (
            <Text c="dimmed" size="sm" mt={4}>
              {about}
            </Text>
          )}
        </div>
        {children}
      </Stack>
      {below && <Group justify="center">{below}</Group>}
    </Stack>
  );
}

export const backToSignIn = (
  <Anchor component={Link} href="/">
    Back to sign-in
  </Anchor>
);

export const onward = (
  <Button component={Link} href="/">
    Continue
  </Button>
);

export function ProviderProblem() {
  return (
    <Doorway title="That did not work">
      <Problem>{served.problem}</Problem>
      {onward}
    </Doorway>
  );
}
