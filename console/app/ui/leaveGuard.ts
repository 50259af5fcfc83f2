import { use, useEffect, useEffectEvent } from 'react';
import { confirmIf, type Question } from './confirm';
import { DialogContext, type Dialog } from './dialogs';

interface Guard {
  /** The dialog that holds it, if any. */
  dialog: Dialog | null;
  /** Null while the edits are being sent, when leaving loses nothing. */
  question: Question | null;
  discard: () => void;
}

const guards = new Set<Guard>();

export const unsavedEdits: Question = {
  title: 'Discard your edits?',
  text: 'What you have changed here is not saved.',
  submitLabel: 'Discard',
  cancelLabel: 'Keep editing',
};

/** While active, asks before the page or the enclosing dialog is left. `EditForm` and `DialogForm` do this by themselves. */
export function useLeaveGuard(active: boolean, onDiscard: () => void, question: Question | null = unsavedEdits) {
  const dialog = use(DialogContext);
  const discard = useEffectEvent(onDiscard);
  useEffect(() => {
    if (!active) return;
    const guard = { dialog, question, discard: () => discard() };
    guards.add(guard);
    return () => void guards.delete(guard);
  }, [active, dialog, question]);
}

export const isGuarded = () => guards.size > 0;

/** Gives up what is guarded, without asking. */
export function discardGuarded(which = [...guards]) {
  for (const guard of which) {
    guards.delete(guard);
    guard.discard();
  }
}

/** Runs `leave`, after asking if that loses anything: in one dialog, or else anywhere. */
export function confirmLeaving(leave: () => void, dialog?: Dialog) {
  const affected = [...guards].filter((guard) => guard.question && (!dialog || guard.dialog === dialog));
  confirmIf(affected.at(-1)?.question, () => {
    discardGuarded(affected);
    leave();
  });
}

addEventListener('beforeunload', (event) => {
  if (isGuarded()) event.preventDefault();
});
