import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { ProtectionsOf, ProtectUser, ResetBypasses, SetBypasses, type AccountFragment, type Protection } from '../api/operations.generated';
import { describeProtections, ProtectionForm } from '../rights/Protections';
import { ActionButton } from '../ui/buttons';
import { confirm, confirmIf } from '../ui/confirm';
import { Section } from '../ui/layout';
import { QueryResult } from '../ui/states';
import { runWithToast } from '../ui/toasts';

export function UserProtections({ user }: { user: AccountFragment }) {
  const userId = user.id;
  const lock = lockReason(user, 'PROTECT');
  const query = useData(ProtectionsOf, { id: userId });
  const defaults = query.data?.protectionSettings;
  const applyDefaults = (present: Protection[]) => {
    const dropped = present.filter((each) => !defaults?.defaultProtections.includes(each));
    const loss = dropped.length > 0 && {
      title: 'Use the default protections?',
      text: `The account loses its protection from ${describeProtections(dropped)}.`,
      submitLabel: 'Use the defaults',
    };
    return confirmIf(loss, () => runWithToast(() => mutate(ProtectUser, { userId }), 'The account has the default protections.'));
  };
  const bypassed = describeProtections(defaults?.defaultBypasses ?? []) || 'nothing';
  const followDefaults = () =>
    confirm('Follow the default bypasses?', `Their own list is lost. By default, user administrators bypass ${bypassed}.`, {
      submitLabel: 'Follow the defaults',
      submit: () => mutate(ResetBypasses, { userId }),
    });
  return (
    <QueryResult query={query}>
      {({ user: details }) =>
        details && (
          <>
            <Section
              title="Protections"
              description="Changes that only those with a bypass can make to this account."
              actions={
                <ActionButton lock={lock} onClick={() => applyDefaults(details.protections)}>
                  Use the defaults
                </ActionButton>
              }
            >
              <ProtectionForm
                label="Protected from"
                stored={details.protections}
                bypassed={defaults?.defaultBypasses}
                fromRoles={details.effectiveProtections.filter((each) => !details.protections.includes(each))}
                lock={lock}
                save={(protections) => mutate(ProtectUser, { userId, protections })}
              />
            </Section>
            {details.bypasses && (
              <Section
                title="Bypasses"
                description={
                  'The protections that they pass when they edit others. ' +
                  (details.bypasses.own ? 'This list is their own.' : 'These follow the defaults.')
                }
                actions={
                  details.bypasses.own && (
                    <ActionButton lock={lock} onClick={followDefaults}>
                      Follow the defaults
                    </ActionButton>
                  )
                }
              >
                <ProtectionForm
                  label="May bypass"
                  stored={details.bypasses.protections}
                  lock={lock}
                  save={(bypasses) => mutate(SetBypasses, { userId, bypasses })}
                />
              </Section>
            )}
          </>
        )
      }
    </QueryResult>
  );
}
