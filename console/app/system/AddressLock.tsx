import { Text, TextInput } from '@mantine/core';
import { mutate } from '../api/client';
import { lockReason } from '../api/locks';
import { UnlockAddress } from '../api/operations.generated';
import { useViewer } from '../session';
import { ActionButton } from '../ui/buttons';
import { openDialog } from '../ui/dialogs';
import { DialogForm } from '../ui/forms';
import { useForm } from '../ui/useForm';

/** Lets an office in again whose shared address has had too many failed sign-ins. */
export function UnlockAddressButton() {
  // It takes the same rights as a webhook does.
  const lock = lockReason(useViewer(), 'EDIT_WEBHOOKS');
  return (
    <ActionButton lock={lock} onClick={() => openDialog('Unlock a network address', <AddressForm />)}>
      Unlock an address
    </ActionButton>
  );
}

function AddressForm() {
  const form = useForm({ address: '' });
  return (
    <DialogForm
      form={form}
      submitLabel="Unlock"
      successMessage="Its failed sign-ins are forgotten."
      submit={() => mutate(UnlockAddress, form.values)}
    >
      <Text size="sm">Too many failed sign-ins lock out everybody who shares an address. The log shows where each came from.</Text>
      <TextInput label="Address" placeholder="192.0.2.7" required data-autofocus {...form.text('address')} />
    </DialogForm>
  );
}
