import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { Client, fetchExchange, type AnyVariables, type OperationResult } from 'urql';
import { formatReason } from '../labels';

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };

interface Details {
  code?: string;
  rule?: string;
  field?: string;
}

/** An error with a user-facing message, and the field that it belongs to, if any. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }

  static from(thrown: unknown) {
    return thrown instanceof Failure ? thrown : new Failure(thrown instanceof Error ? thrown.message : String(thrown));
  }
}

// There is no cache: rights can change while a page is open, and stale ones would mislead.
const client = new Client({
  url: '/graphql',
  exchanges: [fetchExchange],
  // Some queries carry a password, which must stay out of URLs.
  preferGetMethod: false,
  fetchOptions: { headers: { accept: 'application/json' } },
});

/** Called when the session has ended or needs reauthentication. The shell sets them. */
export const sessionHandlers = {
  onEnded: () => {},
  /** Resolves to whether the user has reauthenticated. */
  onReauthRequired: () => Promise.resolve(false),
};

function unwrap<Data>({ data, error }: OperationResult<Data>): Data {
  const first = error?.graphQLErrors[0];
  if (first) {
    const details = first.extensions as Details & { reason?: string };
    if (details.code === 'UNAUTHENTICATED') sessionHandlers.onEnded();
    throw new Failure(formatReason(details.reason ?? first.message), details);
  }
  if (!data) throw new Failure('The server cannot be reached. Check your connection and try again.');
  return data;
}

export async function runQuery<Data, Variables extends AnyVariables>(query: Operation<Data, Variables>, variables: NoInfer<Variables>) {
  return unwrap(await client.query<Data, Variables>(query.toString(), variables).toPromise());
}

/** Runs a mutation. If it needs a recent sign-in, prompts for one and retries. */
export async function mutate<Data, Variables extends AnyVariables>(mutation: Operation<Data, Variables>, variables: NoInfer<Variables>) {
  const send = async () => unwrap(await client.mutation<Data, Variables>(mutation.toString(), variables).toPromise());
  try {
    return await send();
  } catch (thrown) {
    if (Failure.from(thrown).details.rule === 'FRESH_SIGN_IN' && (await sessionHandlers.onReauthRequired())) return send();
    throw thrown;
  }
}

/** Unwraps a field that is null only when the response has an error, which was thrown earlier. */
export function assertPresent<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Failure('The server gave no answer.');
  return value;
}
