import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { parseJson, stringifyJson } from './json';
import { Session, Site } from './operations.generated';
import { describeRefusal, type Refusal } from './refusals';

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };
export type AnyVariables = Record<string, unknown>;

interface Details {
  code?: string;
  rule?: string;
  field?: string;
  /** Of an account that cannot sign in. */
  status?: string;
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

/** The shell sets these. */
export const sessionHandlers = {
  /** Called when the session has ended, or can do nothing until a second factor is set up. */
  onBlocked: () => {},
  /** Resolves to whether the user has reauthenticated. */
  onReauthRequired: () => Promise.resolve(false),
};

let expectation: Record<string, string> = {};

/**
 * Has the server refuse requests unless this user is signed in. Otherwise an open page would take a visitor's answers for
 * "not found" once its session has ended, and would act as whoever signs in next in another tab.
 */
export function expectUser(id: string | undefined) {
  expectation = id ? { 'x-expected-user': id } : {};
}

function unreachable(): never {
  throw new Failure('The server cannot be reached. Check your connection and try again.');
}

/** Encodes a request as JSON or, if it has files, as a GraphQL multipart request. */
function encode(query: string, variables: AnyVariables) {
  const files = Object.entries(variables).filter((entry): entry is [string, File] => entry[1] instanceof File);
  const operation = stringifyJson({ query, variables: { ...variables, ...Object.fromEntries(files.map(([name]) => [name, null])) } });
  if (files.length === 0) return new Blob([operation], { type: 'application/json' });
  const form = new FormData();
  form.set('operations', operation);
  form.set('map', JSON.stringify(Object.fromEntries(files.map(([name], at) => [at, [`variables.${name}`]]))));
  files.forEach(([, file], at) => form.set(String(at), file));
  return form;
}

interface Answer<Data> {
  data?: Data | null;
  errors?: { message: string; extensions?: Details & Refusal }[];
}

// There is no cache: rights can change while a page is open, and stale ones would mislead.
export async function runQuery<Data, Variables extends AnyVariables>(query: Operation<Data, Variables>, variables: NoInfer<Variables>) {
  const asksWhoIsSignedIn = query.toString() === Session.toString();
  const send = (credentials: RequestCredentials, headers?: typeof expectation) =>
    fetch('/graphql', {
      method: 'POST',
      credentials,
      headers: { accept: 'application/json', ...headers },
      body: encode(query.toString(), variables),
    })
      .then(async (response) => parseJson(await response.text()) as Answer<Data>)
      .catch(unreachable);
  const answer = await send('same-origin', asksWhoIsSignedIn ? {} : expectation);
  // While a password or a second factor is due, the session is refused even what any visitor may read.
  const asksAsVisitor = query.toString() === Site.toString() && answer.errors?.[0]?.extensions?.code === 'FORBIDDEN';
  const { data, errors } = asksAsVisitor ? await send('omit') : answer;
  const first = errors?.[0];
  if (!first) return data ?? unreachable();
  if (first.extensions?.code === 'UNAUTHENTICATED' || first.extensions?.rule === 'SECOND_FACTOR_SETUP_REQUIRED')
    sessionHandlers.onBlocked();
  throw new Failure(describeRefusal({ message: first.message, ...first.extensions }), first.extensions);
}

/** Runs a mutation. If it needs a recent sign-in, prompts for one and retries. */
export async function mutate<Data, Variables extends AnyVariables>(mutation: Operation<Data, Variables>, variables: NoInfer<Variables>) {
  const send = () => runQuery(mutation, variables);
  try {
    return await send();
  } catch (thrown) {
    if (Failure.from(thrown).details.rule === 'FRESH_SIGN_IN' && (await sessionHandlers.onReauthRequired())) return send();
    throw thrown;
  }
}

/** Gets a file from one of the server's plain routes, which answer a failure with a status and a sentence. */
export async function fetchFile(url: string) {
  const response = await fetch(url, { headers: expectation }).catch(unreachable);
  if (response.ok) return response.blob().catch(unreachable);
  const isSentence = response.headers.get('content-type')?.startsWith('text/plain');
  throw isSentence ? new Failure(describeRefusal({ message: (await response.text()).trim() })) : unreachable();
}

/** Unwraps a field that is null only when the response has an error, which was thrown earlier. */
export function assertPresent<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Failure('The server gave no answer.');
  return value;
}
