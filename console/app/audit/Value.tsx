import { Fragment, type ReactNode } from 'react';
import { stringifyJson } from '../api/json';
import type { CatalogueQuery } from '../api/operations.generated';
import { fieldLabel, humanize, joinPolicies, levels, protections, providerKinds, secondFactorPolicies, statuses } from '../labels';
import { NameOfId, RoleName } from '../ui/names';
import { DateTime } from '../ui/time';
import { freeForm, identifyingField, isObject } from './difference';

const idFields = [
  'group',
  'groups',
  'managedGroups',
  'reachableGroups',
  'defaultGroup',
  'parent',
  'owner',
  'holder',
  'profile',
  'defaultProfile',
  'within',
  'invitedBy',
  'landingGroup',
  'serviceUser',
];

const labelsByField: Record<string, Record<string, string> | undefined> = {
  status: statuses,
  kind: providerKinds,
  secondFactor: secondFactorPolicies,
  level: levels,
  joinPolicy: joinPolicies,
  state: { ACTIVE: 'Member', REQUESTED: 'Asked to join', INVITED: 'Invited' },
  protections,
  bypasses: protections,
  defaultProtections: protections,
  defaultBypasses: protections,
};

interface ValueProps {
  /** The name under which the value was logged. Only that says whether a text is an id, a key, a time or a user's own. */
  name: string;
  value: unknown;
  catalogue: CatalogueQuery;
}

/** A logged value of any shape, in words. */
export function Value(props: ValueProps): ReactNode {
  const { name, value } = props;
  if (value === null || value === undefined) return { bypasses: 'the defaults', expiresAt: 'never' }[name] ?? 'not set';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string') return <Word {...props} value={value} />;
  if (Array.isArray(value) && !freeForm.includes(name)) {
    return value.length ? joined(value.map((item: unknown) => <Value {...props} value={item} />)) : 'none';
  }
  // A module's attributes are declarations, where a user's are values.
  const isItem = isObject(value) && (!freeForm.includes(name) || (name === 'attributes' && 'key' in value));
  return isItem ? <Item {...props} value={value} /> : stringifyJson(value);
}

const joined = (parts: ReactNode[]) =>
  parts.map((part, at) => (
    <Fragment key={at}>
      {at > 0 && ', '}
      {part}
    </Fragment>
  ));

function Word({ name, value, catalogue }: ValueProps & { value: string }) {
  const nameIn = (list: { key: string; name: string }[] | null) => list?.find(({ key }) => key === value)?.name ?? value;
  if (idFields.includes(name)) return <NameOfId id={value} />;
  if (name === 'expiresAt' || name === 'createdAt') return <DateTime at={value} />;
  if (name === 'role') return value.includes('/') ? <RoleName roleKey={value} /> : nameIn(catalogue.roles);
  if (name === 'cause') return humanize(value);
  if (name === 'module' || name === 'modules') return nameIn(catalogue.modules);
  const label = labelsByField[name]?.[value];
  if (label) return label;
  if (['kind', 'roles', 'type'].includes(name) && /^[A-Z_]+$/.test(value)) return humanize(value);
  return <span className="pre-wrap">{value}</span>;
}

/** An item of a list: which one it is, and then what else is set on it. */
function Item({ name, value, catalogue }: ValueProps & { value: Record<string, unknown> }) {
  const identifier = identifyingField(value);
  const details = Object.entries(value)
    .filter(
      ([part, held]) => part !== identifier && part !== 'id' && held !== null && held !== '' && (held !== false || part === 'allowed'),
    )
    .map(([part, held]) => (
      <>
        {fieldLabel(part).toLowerCase()}
        {held !== true && (
          <>
            : <Value name={part} value={held} catalogue={catalogue} />
          </>
        )}
      </>
    ));
  if (!identifier) return details.length ? joined(details) : 'one';
  const permission = name.toLowerCase().endsWith('permissions') && catalogue.permissions?.find(({ key }) => key === value.key);
  return (
    <>
      {permission && permission.description ? (
        `“${permission.description.replace(/\.$/, '')}”`
      ) : (
        <Value name={identifier} value={value[identifier]} catalogue={catalogue} />
      )}
      {details.length > 0 && <> ({joined(details)})</>}
    </>
  );
}
