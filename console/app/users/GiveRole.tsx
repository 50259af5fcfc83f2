import { mutate } from '../api/client';
import { ChangeRoles, type AssignmentFragment } from '../api/operations.generated';
import { RoleFields } from '../rights/RoleFields';
import { siteWideWarning } from '../tenants/siteWideWarning';
import { DialogForm } from '../ui/forms';
import { ExpiryInput, useEndReplacement } from '../ui/time';
import { useTimeZone } from '../ui/timeZone';
import { requireSelection, useForm } from '../ui/useForm';

interface GiveRoleProps {
  user: { id: string; displayName: string; tenant: { name: string } | null };
  present: AssignmentFragment[];
  /** The place that the form starts with. */
  within?: string;
  /** For a guest: their host, to which the place is kept. */
  tenantId?: string;
}

export function GiveRole({ user, present, within: start = '', tenantId }: GiveRoleProps) {
  const zone = useTimeZone();
  const form = useForm({ add: '', within: start, expiresAt: '' });
  const { add, within, expiresAt } = form.values;
  const same = present.find((each) => !each.via && each.role.key === add && (each.within?.id ?? '') === within);
  const loss = useEndReplacement(same, expiresAt) ?? (!within && siteWideWarning('role', [user]));
  const submit = () =>
    mutate(ChangeRoles, {
      userId: user.id,
      add: [requireSelection(add, 'add')],
      within: within || null,
      expiresAt: zone.toExpiry(expiresAt),
    });
  return (
    <DialogForm form={form} submitLabel="Give role" submit={submit} loss={loss}>
      <RoleFields role={form.text('add')} place={form.pick('within')} clearRole={() => form.set('add', '')} tenantId={tenantId} />
      <ExpiryInput {...form.text('expiresAt')} />
    </DialogForm>
  );
}
