import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { ProtectionsOf, ProtectUser, ResetBypasses, SetBypasses, type AccountFragment } from '../api/operations.generated';
import { ProtectionForm } from '../rights/Protections';
import { ActionButton } from '../ui/buttons';
import { Section } from '../ui/layout';
import { QueryResult } from '../ui/states';
import { runWithToast } from '../ui/toasts';

export function UserProtections({ user }: { user: AccountFragment }) {
  const userId = user.id;
  const lock = lockReason(user, 'PROTECT');
  return (
    <QueryResult query={useData(ProtectionsOf, { id: userId })}>
      {({ user: details }) =>
        details && (
          <>
            <Section
              title="Protections"
              description="Changes that only those with a bypass can make to this account."
              actions={
                <ActionButton lock={lock} onClick={() => runWithToast(() => mutate(ProtectUser, { userId }), 'Saved.')}>
                  Use the defaults
                </ActionButton>
              }
            >
              <ProtectionForm
                label="Protected from"
                stored={details.protections}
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
                    <ActionButton lock={lock} onClick={() => runWithToast(() => mutate(ResetBypasses, { userId }), 'Saved.')}>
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
