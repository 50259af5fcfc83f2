import { List } from '@mantine/core';

/** What to do at the provider. */
export function Steps({ steps }: { steps: string[] }) {
  return (
    <List type="ordered" size="sm" spacing={4} pr="md">
      {steps.map((step) => (
        <List.Item key={step}>{step}</List.Item>
      ))}
    </List>
  );
}
