import { assertPresent, Failure, mutate } from '../api/client';
import { SignInWithPasskey, StartPasskeySignIn } from '../api/operations.generated';

function base64url(bytes: ArrayBuffer) {
  const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Does the work of `toJSON`, which the credentials that password managers make often lack, or cannot run. */
function serialize(credential: PublicKeyCredential) {
  const response: Partial<AuthenticatorAttestationResponse & AuthenticatorAssertionResponse> = credential.response;
  const optional: Partial<PublicKeyCredential> = credential;
  const binaryFields = ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle'] as const;
  return {
    id: credential.id,
    rawId: base64url(credential.rawId),
    type: credential.type,
    authenticatorAttachment: credential.authenticatorAttachment ?? undefined,
    clientExtensionResults: optional.getClientExtensionResults?.() ?? {},
    response: {
      ...Object.fromEntries(binaryFields.map((name) => [name, response[name] ? base64url(response[name]) : undefined])),
      transports: response.getTransports?.(),
    },
  };
}

/** Runs the browser's half of a WebAuthn exchange, and returns the credential as JSON. */
export async function credentialFrom(exchange: () => Promise<Credential | null>): Promise<unknown> {
  if (!('PublicKeyCredential' in window && 'parseRequestOptionsFromJSON' in PublicKeyCredential)) {
    throw new Failure('Passkeys need an up-to-date browser and an https address.');
  }
  const credential = await exchange().catch((thrown: unknown) => {
    const name = thrown instanceof Error ? thrown.name : '';
    if (name === 'NotAllowedError') return null;
    if (name === 'SecurityError') throw new Failure('Passkeys do not work at this address of the site.');
    throw name === 'InvalidStateError' ? new Failure('This device has a passkey for your account already.') : thrown;
  });
  if (!credential) throw new Failure('No passkey was used: it was cancelled, or took too long.');
  return serialize(credential as PublicKeyCredential);
}

export async function signInWithPasskey(remember = false) {
  const { challenge, options } = assertPresent((await mutate(StartPasskeySignIn, {})).startPasskeySignIn);
  const response = await credentialFrom(() =>
    navigator.credentials.get({
      publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options as PublicKeyCredentialRequestOptionsJSON),
    }),
  );
  await mutate(SignInWithPasskey, { challenge, response, remember });
}
