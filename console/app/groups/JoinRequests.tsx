import { useList } from '../api/data';
import { JoinRequestList } from '../api/operations.generated';
import { Page, Panel } from '../ui/layout';
import { Pager, pageSize, Rows } from '../ui/lists';
import { useParams } from '../ui/searchParams';
import { QueryResult } from '../ui/states';
import { MembershipRow } from './MembershipRow';

export function JoinRequests() {
  const { after } = useParams();
  return (
    <Page title="Requests to join" breadcrumbs={[['Groups', '/groups']]} description="From all the groups that you manage, oldest first.">
      <Panel>
        <QueryResult query={useList(JoinRequestList, { first: pageSize, after })}>
          {({ joinRequests }) =>
            joinRequests && (
              <>
                <Rows empty="Nobody is waiting.">
                  {joinRequests.nodes.map((membership) => (
                    <MembershipRow key={membership.id} membership={membership} withGroup />
                  ))}
                </Rows>
                <Pager {...joinRequests} noun={['request']} />
              </>
            )
          }
        </QueryResult>
      </Panel>
    </Page>
  );
}
