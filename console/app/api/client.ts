import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { Client, fetchExchange, type AnyVariables, type OperationResult } from 'urql';
import { addressed } from '../labels';

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };

interface Details {
  code?: string;
  rule?: string;
  field?: string;
}

/** A failure with a sentence fit to show, and the field that it belongs to, if any. */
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

// There is no cache: rights change under the page, and an old answer about them is a wrong one.
const client = new Client({
  url: '/graphql',
  exchanges: [fetchExchange],
  // Some queries carry a password, which must stay out of addresses.
  preferGetMethod: false,
  fetchOptions: { headers: { accept: 'application/json' } },
});

/** What the pages do when the server wants something of the session. */
export const onSession = {
  ended: () => {},
  /** Resolves to whether the user has proved again who they are. */
  notFresh: () => Promise.resolve(false),
};

function unwrap<Data>({ data, error }: OperationResult<Data>): Data {
  const first = error?.graphQLErrors[0];
  if (first) {
    const details = first.extensions as Details & { reason?: string };
    if (details.code === 'UNAUTHENTICATED') onSession.ended();
    throw new Failure(addressed(details.reason ?? first.message), details);
  }
  if (!data) throw new Failure('The server cannot be reached. Check your connection and try again.');
  return data;
}

export async function ask<Data, Variables extends AnyVariables>(query: Operation<Data, Variables>, variables: NoInfer<Variables>) {
  return unwrap(await client.query<Data, Variables>(query.toString(), variables).toPromise());
}

/** Runs a mutation. If it takes a fresh sign-in, it asks for one and tries again. */
export async function change<Data, Variables extends AnyVariables>(mutation: Operation<Data, Variables>, variables: NoInfer<Variables>) {
  const send = async () => unwrap(await client.mutation<Data, Variables>(mutation.toString(), variables).toPromise());
  try {
    return await send();
  } catch (thrown) {
    if (Failure.from(thrown).details.rule === 'FRESH_SIGN_IN' && (await onSession.notFresh())) return send();
    throw thrown;
  }
}

/** For a field that is null only beside an error, which has been thrown by then. */
export function present<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Failure('The server gave no answer.');
  return value;
}
