import { mutate } from '../api/client';
import { useData } from '../api/data';
import { lockReason } from '../api/locks';
import { ModulesOf, SetUserSettings, UserSettings, type AccountFragment } from '../api/operations.generated';
import { ModuleSettings, SettingsForm } from '../rights/SettingsForm';
import { QueryResult } from '../ui/states';

export function SettingsOfUser({ user }: { user: AccountFragment }) {
  return (
    <QueryResult query={useData(ModulesOf, { id: user.id })}>
      {(data) => (
        <ModuleSettings
          modules={data.user?.modules ?? []}
          description="These take the place of the profile’s settings and the module’s defaults."
        >
          {(module) => <ForModule key={module} user={user} module={module} />}
        </ModuleSettings>
      )}
    </QueryResult>
  );
}

function ForModule({ user, module }: { user: AccountFragment; module: string }) {
  return (
    <QueryResult query={useData(UserSettings, { id: user.id, module })}>
      {(data) => (
        <SettingsForm
          own={data.user?.own}
          inherited={data.user?.effective}
          lock={lockReason(user, 'EDIT')}
          save={(values) => mutate(SetUserSettings, { userId: user.id, module, values })}
        />
      )}
    </QueryResult>
  );
}
