import { asKeyOf, fieldLabel, humanize, joinPolicies, levels, pluralize, protections } from '../labels';

/** What the API says in an error, a lock, a decision or a row's problem. */
export interface Refusal {
  message?: string;
  reason?: string | null;
  retryAfter?: number;
}

const constants: Record<string, string> = { ...levels, ...protections, ...joinPolicies };
const label = (constant: string) => `“${constants[constant] ?? humanize(constant)}”`;

/** Texts that come from the network or are meant for the operator, and what people read in their place. */
const replacements: [RegExp, string][] = [
  [/context deadline exceeded|i\/o timeout|Client\.Timeout|handshake timeout/, 'No answer came in time.'],
  [/connection refused/, 'The other server refused the connection.'],
  [/no such host/, 'No server has that name.'],
  [/connection reset|broken pipe|closed idle connection|\bEOF$/m, 'The other server broke off the connection.'],
  [/\b(x509|tls): /, 'No secure connection could be made. The other server’s certificate may be the cause.'],
  [/not public.* --provider-allow/, 'That address is in a private network. Only this site’s operator can allow it.'],
  [/plain http.* --provider-allow/, 'The address must begin with https://.'],
  [/binding as the bind-dn.*Result Code 49\b/, 'The server refuses the service account’s DN or password.'],
  [/ --[a-z]+-[a-z]/, 'This site is not set up for that. Its administrator can change this.'],
];

const quoted = /("(?:[^"\\]|\\.)*")/;

function describeWait(seconds: number) {
  if (seconds < 60) return pluralize(seconds, 'second');
  return seconds <= 7200 ? pluralize(Math.ceil(seconds / 60), 'minute') : pluralize(Math.ceil(seconds / 3600), 'hour');
}

function reword(text: string, subject?: string) {
  return (
    text
      .replace(/\bat ([A-Z_]+)\b/g, (all, constant: string) => (asKeyOf(levels, constant) ? `at the level ${label(constant)}` : all))
      .replace(/(?<=\bprotection )[A-Z_]+\b|\b(INVITE_ONLY|MODERATED|ADMINISTRATOR)\b/g, label)
      // Administrators look permissions up by their keys, but these are about anybody's own account.
      .replace(/\bportal\.((?:change|delete)Own\w+)/g, (_, name: string) => label(name))
      .replace(/\b(providerOnly|clientSecret|bindPassword)\b/g, (field) => `“${fieldLabel(field)}”`)
      .replace(/\b(user|group)-(base|filter)\b/g, '$1 $2')
      .replace(/\bgroup_\d+\/(?=[A-Za-z])/g, '')
      .replace(/, or remove all their groups, .+ in the same call/, ', or move them out of their only group')
      .replace(/ \(max-[a-z-]+\)/, '')
      .replace(/\b([Tt])h(?:e|is) caller('s)?/g, (_, initial: string, possessive?: string) => {
        if (subject) return subject + (possessive ?? '');
        return (initial === 'T' ? 'Your' : 'your') + (possessive ? '' : ' account');
      })
  );
}

/** Words a technical cause, if it is a known one. */
export const describeCause = (text: string) => replacements.find(([pattern]) => pattern.test(text))?.[1];

/**
 * Words a refusal for people. The API writes for programs: it names fields and enum values, and says "the caller",
 * who becomes "your account" or `subject`. Every text from the server that says why goes through here.
 */
export function describeRefusal({ message = '', reason, retryAfter }: Refusal, subject?: string) {
  if (retryAfter) return `There have been too many attempts. Try again in ${describeWait(retryAfter)}.`;
  const text = (reason ?? message).replace(/^(?!the )[a-z][A-Za-z]*(?= (?:is|has|must|cannot|contains|would) )/, fieldLabel);
  // What stands in quotes is a user's own text, and stays as it is.
  const parts = text.split(quoted);
  const replacement = describeCause(parts.filter((_, at) => at % 2 === 0).join('\n'));
  if (replacement) return replacement;
  return parts
    .map((part, at) => (at % 2 ? part : reword(part, subject)))
    .join('')
    .replace(/^the /, 'The ');
}
