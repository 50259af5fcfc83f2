import { Checkbox, NativeSelect, Select, type CheckboxGroupProps, type NativeSelectProps, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { useData, useList, type QueryState } from '../api/data';
import { lockReason, refusalOf, type LockReason } from '../api/locks';
import {
  FindGroups,
  FindPeople,
  FindResources,
  FindTargets,
  ProfileChoices,
  RoleChoices,
  type GroupFilter,
} from '../api/operations.generated';
import { rolesFor, useScope } from '../tenants/scope';
import { describeUnknown, groupPath, useName } from './names';
import { LockNote, MutedText } from './states';

export interface Option {
  value: string;
  label: string;
  note?: string;
}

type PickerProps = Omit<SelectProps, 'value' | 'onChange' | 'data' | 'filter'> & {
  value: string | undefined;
  onChange: (value: string) => void;
  /** Options that are always offered. */
  pinnedOptions?: Option[];
};

/** What is typed into a picker. Nothing is searched for until it opens. */
function useSearch() {
  const [typed, setTyped] = useState<string | null>(null);
  const [debounced] = useDebouncedValue(typed, 150);
  return { setTyped, text: typed === null ? null : (debounced ?? ''), pending: (typed ?? '') !== (debounced ?? '') };
}

interface SearchResults {
  search: ReturnType<typeof useSearch>;
  query: QueryState<unknown>;
  found: Option[];
  /** Whether values are ids, whose names can be looked up. */
  byId?: boolean;
}

/** Shows the few best matches that the server finds, never the whole list. */
function Picker({ search, query, found, byId, value, onChange, pinnedOptions = [], ...props }: PickerProps & SearchResults) {
  const [picked, setPicked] = useState<Option>();
  const known = [...pinnedOptions, picked].find((option) => option?.value === value);
  const name = useName(byId && !known ? value : undefined);
  const label = byId && value ? (name === null ? describeUnknown(value) : (name ?? '…')) : value;
  const current = value && label ? (known ?? { value, label }) : undefined;
  const options = new Map([...(search.text ? [] : pinnedOptions), ...found].map((option) => [option.value, option]));
  const busy = query.loading || search.pending;
  return (
    <Select
      searchable
      clearable={!props.required}
      allowDeselect={false}
      openOnFocus={false}
      placeholder="Type to search"
      clearButtonProps={{ 'aria-label': 'Clear' }}
      withScrollArea={false}
      styles={{ dropdown: { minWidth: '14rem' }, options: { maxHeight: '15rem', overflowY: 'auto' } }}
      nothingFoundMessage={query.failure?.message ?? (busy ? 'Searching…' : 'Nothing matches.')}
      aria-busy={busy}
      {...props}
      value={value || null}
      data={[...new Map(current ? [...options, [current.value, current]] : options).values()]}
      filter={() => [...options.values()]}
      renderOption={({ option }) => (
        <span>
          {option.label}
          <MutedText>{options.get(option.value)?.note}</MutedText>
        </span>
      )}
      onDropdownOpen={() => search.setTyped((typed) => typed ?? '')}
      onDropdownClose={() => search.setTyped(null)}
      onInput={(event) => search.setTyped(event.currentTarget.value)}
      onChange={(next) => {
        setPicked(options.get(next ?? ''));
        onChange(next ?? '');
      }}
    />
  );
}

interface PersonPickerProps extends PickerProps {
  /** Also offers those whom the viewer knows only by name. */
  includeReachable?: boolean;
  /** Also offers those with whom the resource with this key is shared. */
  sharedResource?: string;
  /** Keeps to this tenant's accounts and guests; the chosen tenant's unless given. */
  tenantId?: string;
}

/** Picks a user whom the viewer may see. */
export function PersonPicker({ includeReachable = false, sharedResource = '', tenantId, ...props }: PersonPickerProps) {
  const { tenant } = useScope();
  const groupId = tenantId ?? tenant?.id;
  const search = useSearch();
  const query = useList(
    FindPeople,
    search.text === null
      ? null
      : {
          search: search.text,
          includeReachable,
          resource: sharedResource,
          includeShared: !!sharedResource,
          groupId,
          host: groupId ?? '',
          includeGuests: !!groupId,
        },
  );
  const found = [
    ...[...(query.data?.whoIsSharedWith?.nodes ?? []), ...(query.data?.reachableUsers?.nodes ?? [])].map((person) => ({
      value: person.userId,
      label: person.displayName,
    })),
    ...(query.data?.host?.members.nodes ?? []).map(({ member, invitedEmail }) => ({
      value: member.userId,
      label: member.displayName,
      note: invitedEmail ? `Guest, ${invitedEmail}` : 'Guest',
    })),
    ...(query.data?.users?.nodes ?? []).map((user) => ({ value: user.id, label: user.displayName, note: user.login })),
  ];
  return <Picker {...props} {...{ search, query, found }} byId />;
}

/** Picks a group, in the chosen tenant if there are several. */
export function GroupPicker({ groupFilter, ...props }: PickerProps & { groupFilter?: GroupFilter }) {
  const { tenant, tenants } = useScope();
  const within = groupFilter?.within ?? (tenants.length > 1 ? tenant?.id : undefined);
  const search = useSearch();
  const query = useList(FindGroups, search.text === null ? null : { filter: { ...groupFilter, within, search: search.text } });
  const found = (query.data?.groups?.nodes ?? []).map((group) => ({ value: group.id, label: group.name, note: groupPath(group) }));
  return <Picker {...props} {...{ search, query, found }} byId />;
}

/** Picks where a role counts. Those who can give roles site-wide may leave it empty. */
export function PlacePicker({ tenantId, ...props }: PickerProps & { tenantId?: string }) {
  const { siteWide } = useScope();
  const required = props.required ?? !siteWide;
  return (
    <GroupPicker
      label="Within"
      {...(!required && { placeholder: 'The whole site' })}
      groupFilter={{ manageable: true, within: tenantId }}
      {...props}
      required={required}
    />
  );
}

/** Picks a resource's key. */
export function ResourcePicker(props: PickerProps) {
  const search = useSearch();
  const query = useList(FindResources, search.text === null ? null : { search: search.text || null });
  const found = (query.data?.resources?.nodes ?? []).map(({ key, title }) => ({ value: key, label: title, note: key }));
  return <Picker {...props} {...{ search, query, found }} />;
}

/** Picks anything that a log entry can be about. */
export function TargetPicker(props: PickerProps) {
  const search = useSearch();
  const { branchId } = useScope();
  const query = useList(FindTargets, search.text === null ? null : { search: search.text || null, ...rolesFor(branchId) });
  const { users, deletedUsers, groups, deletedGroups, resources, roles, profiles, modules } = query.data ?? {};
  const options = (note: string, items?: { id: string; name: string }[] | null) =>
    (items ?? []).map(({ id, name }) => ({ value: id, label: name, note }));
  const people = (note: string, page: typeof users) =>
    (page?.nodes ?? []).map(({ id, displayName, login }) => ({ value: id, label: displayName, note: `${note} ${login}` }));
  // The server has no search for these short lists.
  const unsearched = [...options('Role', roles), ...options('Profile', profiles), ...options('Module', modules)];
  const found = [
    ...people('User', users),
    ...options('Group', groups?.nodes),
    ...options(
      'Resource',
      resources?.nodes.map(({ id, title }) => ({ id, name: title })),
    ),
    ...unsearched.filter(({ label }) => label.toLowerCase().includes(search.text?.toLowerCase() ?? '')).slice(0, 10),
    ...people('Deleted user', deletedUsers),
    ...options('Deleted group', deletedGroups?.nodes),
  ];
  return <Picker {...props} {...{ search, query, found }} byId />;
}

type AssignableSelectProps = NativeSelectProps & {
  /** The text for choosing nothing. */
  emptyLabel: string;
  /** Disables the options that the viewer may not assign, and lists them last. */
  disableUnassignable?: boolean;
};

function AssignableSelect({
  items,
  emptyLabel,
  disableUnassignable,
  ...props
}: AssignableSelectProps & { items: (Option & { lock: LockReason })[] }) {
  const locked = items.filter((item) => disableUnassignable && item.lock);
  const option = (item: (typeof items)[number]) => (
    <option key={item.value} value={item.value} disabled={locked.includes(item)} title={disableUnassignable ? item.lock : undefined}>
      {item.label}
    </option>
  );
  return (
    <NativeSelect {...props}>
      <option value="">{emptyLabel}</option>
      {items.filter((item) => !locked.includes(item)).map(option)}
      {locked.length > 0 && <optgroup label="Not yours to give">{locked.map(option)}</optgroup>}
    </NativeSelect>
  );
}

/** Offers the roles that can be given within a group, or without one the site's. */
export function RoleSelect({ within, ...props }: AssignableSelectProps & { within?: string }) {
  const { data, loading, failure } = useList(RoleChoices, rolesFor(within));
  const items = (data?.roles ?? []).map(({ key, name, owner, checkAssign }) => ({
    value: key,
    label: owner ? `${name} (${owner.name})` : name,
    lock: refusalOf(checkAssign),
  }));
  return <AssignableSelect {...props} items={items} aria-busy={loading} error={props.error ?? failure?.message} />;
}

export function ProfileSelect(props: AssignableSelectProps) {
  const { data, loading, failure } = useData(ProfileChoices, {});
  const items = (data?.profiles ?? []).map((profile) => ({ value: profile.id, label: profile.name, lock: lockReason(profile, 'ASSIGN') }));
  return <AssignableSelect {...props} items={items} aria-busy={loading} error={props.error ?? failure?.message} />;
}

export function Checkboxes({ options, ...props }: Omit<CheckboxGroupProps, 'children'> & { options: (Option & { lock?: LockReason })[] }) {
  return (
    <Checkbox.Group inputWrapperOrder={['label', 'description', 'input', 'error']} {...props}>
      <div className="fields" style={{ marginBlock: 10, rowGap: 10 }}>
        {options.map(({ value, label, note, lock }) => (
          <Checkbox
            key={value}
            value={value}
            label={label}
            disabled={props.disabled || lock !== undefined}
            description={lock ? <LockNote>{lock}</LockNote> : note}
          />
        ))}
      </div>
    </Checkbox.Group>
  );
}
