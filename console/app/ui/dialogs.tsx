import { Button } from '@mantine/core';
import { createContext, use, type ReactNode } from 'react';
import { assertPresent } from '../api/client';
import { createList } from './store';

export interface Dialog {
  title: string;
  body: ReactNode;
  close: () => void;
}

/** The open dialogs, lowest first. The shell renders them. */
export const dialogs = createList<Dialog>();
export const DialogContext = createContext<Dialog | null>(null);

/** The element to focus when the dialog closes. A menu item is unmounted by then, so use its menu's button. */
function focusReturnTarget() {
  const menuButton = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return menuButton ? document.getElementById(menuButton) : (document.activeElement as HTMLElement | null);
}

/** Opens a dialog that outlives whatever opened it. */
export function openDialog(title: string, body: ReactNode, onClose?: () => void) {
  const from = focusReturnTarget();
  const remove = dialogs.add({
    title,
    body,
    close: () => {
      remove();
      onClose?.();
      setTimeout(() => {
        if (from?.isConnected && from.closest('[role=dialog]')) from.focus();
        else if (!document.querySelector('[role=dialog]')) (from?.isConnected ? from : document.querySelector('main'))?.focus();
      });
    },
  });
}

export const useClose = () => assertPresent(use(DialogContext)).close;

export function DoneButton() {
  return <Button onClick={useClose()}>Done</Button>;
}
