import { Button, Menu, Tooltip, type ButtonProps } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { use, useState, type Ref } from 'react';
import type { LockReason } from '../api/locks';
import { WithNames } from './names';
import { LockNote } from './states';
import { RowsMovedContext } from './strayClicks';

interface ActionButtonProps extends ButtonProps {
  lock?: LockReason;
  onClick: () => unknown;
  'aria-label'?: string;
}

/** A button that stays focusable when locked, with the reason as a tooltip. It acts once on a double click, or while pending. */
export function ActionButton({ lock, onClick, ...props }: ActionButtonProps) {
  const [busy, setBusy] = useState(false);
  const rowsMoved = use(RowsMovedContext);
  const inactive = lock !== undefined || busy;
  const click = async () => {
    const result = onClick();
    if (!(result instanceof Promise)) return;
    setBusy(true);
    await result.finally(() => setBusy(false));
  };
  return (
    <Tooltip label={lock} disabled={!lock} events={{ hover: true, focus: true, touch: true }}>
      <Button
        variant="default"
        {...props}
        data-disabled={inactive || undefined}
        aria-disabled={inactive || rowsMoved}
        aria-busy={busy}
        aria-description={lock}
        onClick={({ detail }) => void (inactive || rowsMoved || detail > 1 || click())}
      />
    </Tooltip>
  );
}

/** An action on one row. `rowLabel` names the row for screen readers. */
export function RowAction({ rowLabel, children, ...props }: ActionButtonProps & { rowLabel: string; children: string }) {
  return (
    <ActionButton size="compact-sm" fz="xs" aria-label={`${children} ${rowLabel}`} {...props}>
      {children}
    </ActionButton>
  );
}

interface SubmitProps {
  busy: boolean;
  pristine?: boolean;
  danger?: boolean;
  ref?: Ref<HTMLButtonElement>;
  children: string;
}

/** A submit button. It is never `disabled`, which would drop the keyboard's focus. */
export function Submit({ busy, pristine, danger, ref, children }: SubmitProps) {
  const inactive = busy || pristine;
  return (
    <Button
      ref={ref}
      type={inactive ? 'button' : 'submit'}
      color={danger ? 'red' : undefined}
      data-disabled={inactive || undefined}
      aria-disabled={inactive}
    >
      {children}
    </Button>
  );
}

export interface MenuAction {
  label: string;
  lock?: LockReason;
  danger?: boolean;
  run: () => unknown;
}

export function ActionMenu({ label = 'Actions', choices }: { label?: string; choices: (MenuAction | false)[] }) {
  return (
    <Menu width={280} returnFocus>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={16} aria-hidden />}>
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {choices
          .filter((choice) => choice !== false)
          .map(({ label, lock, danger, run }) => (
            <Menu.Item
              key={label}
              c={lock ? 'dimmed' : danger ? 'var(--mantine-color-error)' : undefined}
              aria-disabled={lock !== undefined}
              closeMenuOnClick={!lock}
              style={lock ? { cursor: 'not-allowed' } : undefined}
              onClick={lock ? undefined : () => void run()}
            >
              {label}
              {lock && (
                <LockNote>
                  <WithNames>{lock}</WithNames>
                </LockNote>
              )}
            </Menu.Item>
          ))}
      </Menu.Dropdown>
    </Menu>
  );
}
