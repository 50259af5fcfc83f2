import { Button, Group, Input, Text } from '@mantine/core';
import { useId, useRef } from 'react';

interface FileFieldProps {
  label: string;
  accept: string;
  description: string;
  error?: string;
  file?: File;
  onChoose: (file: File) => void;
}

/** Chooses a file. The same file can be chosen again, as it must be after it was edited. */
export function FileField({ accept, file, onChoose, ...wrapper }: FileFieldProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  return (
    <Input.Wrapper id={id} {...wrapper}>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ currentTarget }) => {
          const chosen = currentTarget.files?.[0];
          if (chosen) onChoose(chosen);
          // A browser reports no change for the path that the input already holds.
          currentTarget.value = '';
        }}
      />
      <Group gap="sm" my={4}>
        <Button
          id={id}
          variant="default"
          aria-label={`Choose a file: ${wrapper.label}`}
          aria-describedby={`${id}-name ${id}-${wrapper.error ? 'error' : 'description'}`}
          onClick={() => input.current?.click()}
        >
          Choose a file
        </Button>
        <Text id={`${id}-name`} size="sm" c={file ? undefined : 'dimmed'}>
          {file?.name ?? 'None is chosen.'}
        </Text>
      </Group>
    </Input.Wrapper>
  );
}
