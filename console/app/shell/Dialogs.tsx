import { Modal } from '@mantine/core';
import { useEffect } from 'react';
import { DialogContext, dialogs } from '../ui/dialogs';
import { confirmLeaving } from '../ui/leaveGuard';

/** Renders the open dialogs. */
export function Dialogs() {
  const open = dialogs.useItems();
  useEffect(() => {
    addEventListener('popstate', dialogs.clear);
    return () => removeEventListener('popstate', dialogs.clear);
  }, []);
  return open.map((dialog, index) => {
    const onTop = index === open.length - 1;
    return (
      <Modal.Root
        key={dialog.id}
        opened
        onClose={() => confirmLeaving(dialog.close, dialog)}
        zIndex={200 + index * 2}
        size="32rem"
        trapFocus={onTop}
        closeOnEscape={onTop}
        closeOnClickOutside={false}
        returnFocus={false}
        transitionProps={{ duration: 0 }}
      >
        <Modal.Overlay />
        <Modal.Content>
          <Modal.Header role="none">
            <Modal.Title fw={650}>{dialog.title}</Modal.Title>
            <Modal.CloseButton aria-label="Close" />
          </Modal.Header>
          <Modal.Body>
            <DialogContext value={dialog}>{dialog.body}</DialogContext>
          </Modal.Body>
        </Modal.Content>
      </Modal.Root>
    );
  });
}
