import { Group, Loader } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import { useEffect, useRef, useState } from 'react';
import { assertPresent, Failure, runQuery } from '../api/client';
import { CaptchaChallenge } from '../api/operations.generated';
import { ErrorAlert, MutedText } from '../ui/states';

interface Service {
  render(into: HTMLElement, options: { sitekey: string; callback: (answer: string) => void }): void;
}

/** Each service's script, and the global that it sets. console.go allows their origins in the CSP. */
const services: Record<string, [script: string, global: string] | undefined> = {
  turnstile: ['https://challenges.cloudflare.com/turnstile/v0/api.js', 'turnstile'],
  hcaptcha: ['https://js.hcaptcha.com/1/api.js', 'hcaptcha'],
  recaptcha: ['https://www.google.com/recaptcha/api.js', 'grecaptcha'],
};

let loadedService: Promise<Service> | undefined;

function loadService([script, global]: [string, string]) {
  return (loadedService ??= new Promise((resolve, reject) => {
    Object.assign(window, { captchaLoaded: () => resolve(Reflect.get(window, global) as Service) });
    const onerror = () => reject(new Failure('The captcha could not be loaded.'));
    document.head.append(
      Object.assign(document.createElement('script'), { src: `${script}?render=explicit&onload=captchaLoaded`, onerror }),
    );
  }));
}

function solveProofOfWork(challenge: object, signal: AbortSignal) {
  return new Promise<string>((resolve, reject) => {
    signal.throwIfAborted();
    const worker = new Worker(new URL('./altcha.worker.ts', import.meta.url), { type: 'module' });
    signal.addEventListener('abort', () => worker.terminate());
    worker.onmessage = ({ data }: MessageEvent<number>) => resolve(btoa(JSON.stringify({ ...challenge, number: data })));
    worker.onerror = () => reject(new Failure('The captcha could not be solved in this browser.'));
    worker.postMessage(challenge);
  });
}

/** Solves the captcha while the form is filled in. An answer works once, so a failed submit starts a new challenge. */
export function useCaptcha() {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<'hidden' | 'working' | 'solved' | Failure>('hidden');
  const answer = useRef<Promise<string | null>>(null);
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const controller = new AbortController();
    const solve = async () => {
      const { provider, challenge } = assertPresent((await runQuery(CaptchaChallenge, {})).captcha);
      if (provider === 'none') return null;
      if (provider === 'altcha') {
        setState('working');
        const proof = await solveProofOfWork(challenge as object, controller.signal);
        setState('solved');
        return proof;
      }
      const service = services[provider];
      if (!service) throw new Failure('This site’s captcha works only on its own registration page.');
      const into = document.createElement('div');
      box.current?.replaceChildren(into);
      const callback = (given: string) => void (answer.current = Promise.resolve(given));
      (await loadService(service)).render(into, { sitekey: (challenge as { siteKey: string }).siteKey, callback });
      return null;
    };
    answer.current = solve();
    answer.current.catch((thrown: unknown) => controller.signal.aborted || setState(Failure.from(thrown)));
    return () => controller.abort();
  }, [attempt]);

  return {
    withAnswer: async (send: (answer: string | null) => Promise<unknown>) => {
      try {
        await send(await answer.current);
      } catch (thrown) {
        setAttempt(attempt + 1);
        throw thrown;
      }
    },
    widget: (
      <div>
        <div ref={box} />
        {state instanceof Failure && <ErrorAlert>{state.message}</ErrorAlert>}
        {(state === 'working' || state === 'solved') && (
          <Group gap="xs" wrap="nowrap" aria-live="polite">
            {state === 'solved' ? <IconShieldCheck size={18} color="var(--mantine-color-green-text)" aria-hidden /> : <Loader size={18} />}
            <MutedText>{state === 'solved' ? 'Your browser has passed the robot check.' : 'Checking that you are not a robot…'}</MutedText>
          </Group>
        )}
      </div>
    ),
  };
}
