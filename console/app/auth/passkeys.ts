import { assertPresent, Failure, mutate } from '../api/client';
import { SignInWithPasskey, StartPasskeySignIn } from '../api/operations.generated';

/** Runs the browser's half of a WebAuthn exchange, and returns the credential as JSON. */
export async function credentialFrom(exchange: () => Promise<Credential | null>): Promise<unknown> {
  if (!('PublicKeyCredential' in window && 'parseRequestOptionsFromJSON' in PublicKeyCredential)) {
    throw new Failure('Passkeys need an up-to-date browser and an https address.');
  }
  try {
    return ((await exchange()) as PublicKeyCredential).toJSON();
  } catch (thrown) {
    const name = thrown instanceof DOMException ? thrown.name : '';
    if (name === 'NotAllowedError') throw new Failure('No passkey was used: it was cancelled, or took too long.');
    throw name === 'InvalidStateError' ? new Failure('This device has a passkey for your account already.') : thrown;
  }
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
