import { Anchor, Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import icon from '../icon.svg';
import { serverMeta } from '../serverMeta';
import { useSite } from '../session';
import { ErrorAlert } from '../ui/states';
import { useTitle } from '../ui/title';

/** The layout of the pages that need no sign-in. */
export function AuthLayout({
  title,
  description,
  footer,
  children,
}: {
  title: string;
  description?: string;
  footer?: ReactNode;
  children?: ReactNode;
}) {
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
          {description && (
            <Text c="dimmed" size="sm" mt={4}>
              {description}
            </Text>
          )}
        </div>
        {children}
      </Stack>
      {footer && <Group justify="center">{footer}</Group>}
    </Stack>
  );
}

export const backToSignIn = (
  <Anchor component={Link} href="/">
    Back to sign-in
  </Anchor>
);

export const continueButton = (
  <Button component={Link} href="/">
    Continue
  </Button>
);

export function ProviderError() {
  return (
    <AuthLayout title="That did not work">
      <ErrorAlert>{serverMeta.problem}</ErrorAlert>
      {continueButton}
    </AuthLayout>
  );
}
