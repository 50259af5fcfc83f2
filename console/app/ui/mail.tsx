import { useData } from '../api/data';
import { MailRoute } from '../api/operations.generated';
import { Warning } from './states';
import { runWithToast, toast } from './toasts';

/** Says why mail will not arrive as expected, as far as the viewer may know. */
export function useMailProblem() {
  const outbox = useData(MailRoute, {}).data?.outbox;
  if (outbox?.transport === 'FOLDER')
    return `No mail server is set up, so mail is only written into ${outbox.destination ?? 'a folder on the server'}.`;
  return outbox?.failing ? 'The mail server has not taken some earlier mail, so this may not arrive soon.' : undefined;
}

/** Stands wherever a page promises a mail. */
export function MailWarning() {
  const problem = useMailProblem();
  return problem && <Warning>{problem}</Warning>;
}

/** Returns a runWithToast for an action that mails a link. It says that the link is on its way only if it can be. */
export function useSendLink() {
  const problem = useMailProblem();
  return (send: () => Promise<unknown>) =>
    runWithToast(async () => {
      await send();
      toast(problem ?? 'A link is on its way.', problem ? 'warning' : 'success');
    });
}
