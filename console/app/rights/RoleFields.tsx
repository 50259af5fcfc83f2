import { PlacePicker, RoleSelect } from '../ui/pickers';
import type { FormState } from '../ui/useForm';

type Form = FormState<{ add: string; within: string }>;

interface RoleFieldsProps {
  role: ReturnType<Form['text']>;
  place: ReturnType<Form['pick']>;
  /** Drops the chosen role. */
  clearRole: () => void;
  /** Keeps the place to this tenant, and so rules out the whole site. */
  tenantId?: string;
  /** Lets the role stay empty. The place then cannot be the whole site. */
  optional?: boolean;
}

/** The fields for a role and the place where it counts. */
export function RoleFields({ role, place, clearRole, tenantId, optional }: RoleFieldsProps) {
  const changePlace = (within: string) => {
    // A role that a group owns may not be on offer in the new place.
    if (role.value.includes('/')) clearRole();
    place.onChange(within);
  };
  return (
    <>
      <RoleSelect
        label="Role"
        emptyLabel={optional ? 'None' : 'Choose…'}
        within={place.value}
        disableUnassignable
        required={!optional}
        data-autofocus={optional ? undefined : true}
        {...role}
        description="You can give only roles whose permissions you hold there yourself."
      />
      <PlacePicker
        tenantId={tenantId}
        required={optional || tenantId ? true : undefined}
        {...place}
        description="The role counts in this group, and in all below."
        onChange={changePlace}
      />
    </>
  );
}
